import { defineConfig } from "autofluent";

const of = (type: string, members: string): string[] => members.split(" ").map((member) => `${type}.${member}`);

// What Cesium's own examples write most often on the objects within a viewer. An entity's graphics may be missing, so
// they are left to `$in`.
const withinViewer = [
  ...of("clock", "startTime stopTime currentTime clockRange multiplier shouldAnimate onTick onStop"),
  ...of("camera", "flyTo flyHome setView lookAt lookAtTransform changed moveEnd"),
  ...of("entities", "add remove removeAll"),
  ...of("dataSources", "add remove removeAll"),
  ...of("imageryLayers", "add addImageryProvider remove"),
  ...of("scene", "preUpdate preRender postRender requestRender"),
  ...of("scene.primitives", "add remove"),
  ...of("scene.globe", "show baseColor enableLighting depthTestAgainstTerrain"),
  ...of("screenSpaceEventHandler", "setInputAction removeInputAction"),
];

export default defineConfig({
  input: "cesium",
  out: "generated",
  // The declarations export this class, but the library does not.
  extend: { exclude: ["KmlFeatureData"] },
  // Every collection has `contains`. Only an entity collection also lists what it holds.
  containers: [{ add: "add", remove: "remove", children: "contains" }],
  flatten: [
    ...["Viewer", "CesiumWidget"].flatMap((type) => withinViewer.map((path) => `${type}.${path}`)),
    "Viewer.timeline.zoomTo",
    ...of("Scene.primitives", "add remove"),
    ...of("Scene.globe", "show baseColor enableLighting depthTestAgainstTerrain"),
    ...of("*DataSource.entities", "add remove removeAll"),
  ],
  optIn: [
    // They return what was added, which the collection keeps, or whether anything was removed.
    ...of("*Collection", "add remove*"),
    ...of("ImageryLayerCollection", "addImageryProvider"),
    ...of("ModelAnimationCollection", "addAll"),
    ...of("Sampled*Property", "removeSample"),
    // `removeEventListener` and `removeAll` end a subscription without the function that these return.
    ...of("Event", "addEventListener removeEventListener"),
    "EventHelper.add",
    // Programs drop these promises of the camera's arrival.
    ...["Viewer", "CesiumWidget"].flatMap((type) => of(type, "flyTo zoomTo")),
    // They return the new time, and the terrain that was given.
    "Clock.tick",
    "Scene.setTerrain",
  ],
  // They are declared to return their own class, but make a new value or write to an argument.
  exclude: [...of("Color", "brighten darken withAlpha"), "TimeIntervalCollection.intersect"],
  // Programs set these up once, so their setters can be smaller and slower.
  optimize: { size: ["*Options", "*ViewModel"] },
});
