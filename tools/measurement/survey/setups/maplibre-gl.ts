import { Map, Marker, NavigationControl } from "maplibre-gl";
import { fluent } from "./generated/index.js";

const map = fluent(new Map({ container: "map" }))
  .doAddControl(new NavigationControl())
  .doSetZoom(9)
  .whenClick((event) => console.log(event.lngLat.lng)).$value;
fluent(new Marker()).doSetLngLat([4.9, 52.4]).doAddTo(map);
