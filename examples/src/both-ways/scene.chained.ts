// A lit table with a lamp on it, in chains. scene.plain.ts builds the same.
import * as three from "three";
import { fluent } from "three.autofluent";

export function createScene(title?: string): three.Scene {
  const wood = fluent(new three.MeshStandardMaterial()).doColorSetHex(0x8b5a2b).roughness(0.8).$value;

  const table = fluent(new three.Mesh(new three.CylinderGeometry(2, 2, 0.1), wood))
    .positionY(1)
    .scaleZ(0.6)
    .castShadow(true)
    .receiveShadow(true)
    .$in("userData", { seats: 4 }).$value;

  const lamp = fluent(new three.PointLight())
    .doColorSetHSL(0.1, 1, 0.7)
    .intensity(5)
    .doPositionCopy(table.position)
    .doTranslateY(0.5);

  const sun = fluent(new three.DirectionalLight())
    .setPosition(5, 10, 7)
    .castShadow(true)
    .setShadowMapSize(2048, 2048)
    .shadowBias(-0.001)
    .$in("shadow.camera", { near: 1, far: 30, zoom: 2 });

  return fluent(new three.Scene())
    .fog(new three.Fog("ivory", 10, 40))
    .rotationY(Math.PI / 8)
    .$ifDefined(title, (scene, text) => scene.name(text))
    .$add(table, lamp, sun).$value;
}
