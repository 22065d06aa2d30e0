import { Cartesian3, Viewer } from "cesium";
import { fluent } from "./generated/index.js";

fluent(new Viewer("globe"))
  .shadows(true)
  .whenSelectedEntityChanged(() => console.log("selected"))
  .$in("scene", (scene) => scene.highDynamicRange(true).whenPostRender(() => console.log("drawn")))
  .$in("camera", (camera) => camera.doFlyTo({ destination: Cartesian3.fromDegrees(4.9, 52.4, 9000) }));
