import { fluent } from "./generated/index.js";

const map = fluent(new google.maps.Map(document.body)).doSetCenter({ lat: 52.4, lng: 4.9 }).doSetZoom(12).$value;
fluent(new google.maps.marker.AdvancedMarkerElement()).title("Harbour").position({ lat: 52.4, lng: 4.9 }).map(map);
