import "babylonjs.autofluent/extend";
import {
  type AbstractEngine,
  CreateBox,
  FreeCamera,
  HemisphericLight,
  Scene,
  StandardMaterial,
  Texture,
  TransformNode,
  Vector3,
} from "@babylonjs/core";

export function createScene(engine: AbstractEngine, log: string[]): Scene {
  const scene = new Scene(engine);
  new FreeCamera("camera", Vector3.Zero(), scene).setPosition(0, 0, -10).doSetTarget(Vector3.Zero()).withFov(1);
  new HemisphericLight("sky", Vector3.Up(), scene).withIntensity(0.5).setDiffuse(1, 1, 0);
  const paint = new StandardMaterial("paint", scene)
    .setDiffuseColor(1, 0, 0)
    .withDiffuseTexture(new Texture(null, scene));
  const table = new TransformNode("table", scene);

  CreateBox("crate", {}, scene)
    .withMaterial(paint)
    .doTranslate(Vector3.Right(), 3)
    .setScaling(2, 2, 2)
    .withShowBoundingBox(true)
    .whenDispose((node) => log.push(`${node.name} disposed`))
    .$addTo(table);
  CreateBox("marker", {}, scene).withDoNotSerialize(true).doSetEnabled(false);

  return scene
    .setClearColor(0, 0, 1, 1)
    .whenBeforeRender(() => table.doRotate(Vector3.Up(), Math.PI / 2))
    .whenAfterRender((rendered) => log.push(`first frame of ${rendered.meshes.length} meshes`), { once: true });
}
