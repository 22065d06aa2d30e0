import { defineConfig } from "autofluent";

export default defineConfig({
  input: [
    "ol",
    "ol/**/*.js",
    // The bundle, the workers and the machinery of rendering. The API documentation lists none of these modules.
    "!ol/dist/**",
    "!ol/worker/**",
    "!ol/webgl/**",
    "!ol/reproj/**",
    "!ol/render/webgl/**",
    "!ol/render/canvas/*Builder*.js",
    "!ol/render/canvas/Executor*.js",
    "!ol/render/canvas/ZIndexContext.js",
    "!ol/render/canvas/style.js",
  ],
  out: "generated",
  extend: true,
  containers: [
    { add: "addFeature", remove: "removeFeature", children: "getFeatures" },
    { add: "addLayer", remove: "removeLayer", children: "getAllLayers" },
    // A `Collection`: the layers of a group, or the controls, interactions and overlays of a map.
    { add: "push", remove: "remove", children: "getArray" },
  ],
  optIn: [
    // They return keys for `unByKey`. `un` ends a subscription too.
    "*.on",
    "*.once",
    // They hand back what they were given, a length, or the collection.
    "Map.removeControl",
    "Map.removeInteraction",
    "Map.removeLayer",
    "Map.removeOverlay",
    "Collection.extend",
    "Collection.push",
    "Collection.remove",
    "Collection.removeAt",
    // Their outcome also arrives as an event.
    "Draw.finishDrawing",
    "Select.selectFeature",
    "Select.deselectFeature",
  ],
  // These three are writable properties, so each has a setter. Under its own name, `.on("click", handler)` in
  // JavaScript would look like a subscription and overwrite the function.
  rename: [
    { property: "on", to: "replaceOn" },
    { property: "once", to: "replaceOnce" },
    { property: "un", to: "replaceUn" },
  ],
  exclude: [
    // How OpenLayers marks a member that is not for its users.
    "*.*_",
    "*.*Internal",
    // They are declared to return their own class, but make a new geometry.
    "Geometry.simplify*",
    "RenderFeature.simplifyTransformed",
    // The browser's own types, with vendor prefixes added.
    "FullScreenDocument",
    "FullScreenElement",
  ],
});
