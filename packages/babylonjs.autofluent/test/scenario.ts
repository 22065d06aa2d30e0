import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
import { fluent } from "babylonjs.autofluent";

/** A crate on a turntable that makes a quarter turn each frame, and a marker that is neither drawn nor saved. */
export function createScene(engine: AbstractEngine, log: string[]): Scene {
  const scene = new Scene(engine);
  fluent(new FreeCamera("camera", Vector3.Zero(), scene))
    .setPosition(0, 0, -10)
    .doSetTarget(Vector3.Zero())
    .fov(1);
  fluent(new HemisphericLight("sky", Vector3.Up(), scene))
    .intensity(0.5)
    .setDiffuse(1, 1, 0);
  const paint = fluent(new StandardMaterial("paint", scene))
    .setDiffuseColor(1, 0, 0)
    .diffuseTexture(new Texture(null, scene));
  const table = fluent(new TransformNode("table", scene));

  fluent(CreateBox("crate", {}, scene))
    .material(paint.$value)
    .doTranslate(Vector3.Right(), 3)
    .showBoundingBox(true)
    .whenDispose((node) => log.push(`${node.name} disposed`))
    .$addTo(table);
  fluent(CreateBox("marker", {}, scene))
    .doNotSerialize(true)
    .doSetEnabled(false);

  return fluent(scene)
    .setClearColor(0, 0, 1, 1)
    .whenBeforeRender(() => table.doRotate(Vector3.Up(), Math.PI / 2))
    .whenAfterRender((rendered) => log.push(`first frame of ${rendered.meshes.length} meshes`), { once: true }).$value;
}
