import { ArcRotateCamera, Engine, Scene, Vector3 } from "@babylonjs/core";
import { fluent } from "./generated/index.js";

const engine = new Engine(document.createElement("canvas"));
const scene = fluent(new Scene(engine))
  .fogDensity(0.02)
  .whenBeforeRender(({ deltaTime }) => console.log(deltaTime)).$value;
fluent(new ArcRotateCamera("eye", 0, 1, 8, Vector3.Zero(), scene))
  .lowerRadiusLimit(2)
  .doAttachControl();
fluent(engine).doRunRenderLoop(() => scene.render());
