import mapboxgl from "mapbox-gl";
import { fluent } from "./generated/index.js";

fluent(mapboxgl).accessToken("token");
const map = fluent(new mapboxgl.Map({ container: "map" }))
  .doAddControl(new mapboxgl.NavigationControl())
  .doSetZoom(9)
  .whenClick((event) => console.log(event.lngLat.lng)).$value;
fluent(new mapboxgl.Marker()).doSetLngLat([4.9, 52.4]).doAddTo(map);
