import * as L from "leaflet";
import { fluent } from "./generated/index.js";

const map = fluent(L.map("map"))
  .doSetView([52.4, 4.9], 12)
  .whenClick((event) => console.log(event.latlng.lat)).$value;
fluent(L.marker([52.4, 4.9]))
  .doBindPopup("Harbour")
  .doAddTo(map);
