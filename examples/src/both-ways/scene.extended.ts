// A lit table with a lamp on it, with extension methods. scene.plain.ts builds the same.
import "three.autofluent/extend";
import * as three from "three";

export function createScene(title?: string): three.Scene {
  const wood = new three.MeshStandardMaterial().doColorSetHex(0x8b5a2b).withRoughness(0.8);

  const table = new three.Mesh(new three.CylinderGeometry(2, 2, 0.1), wood)
    .withPositionY(1)
    .withScaleZ(0.6)
    .withCastShadow(true)
    .withReceiveShadow(true)
    .$in("userData", { seats: 4 });

  const lamp = new three.PointLight()
    .doColorSetHSL(0.1, 1, 0.7)
    .withIntensity(5)
    .doPositionCopy(table.position)
    .doTranslateY(0.5);

  const sun = new three.DirectionalLight()
    .setPosition(5, 10, 7)
    .withCastShadow(true)
    .setShadowMapSize(2048, 2048)
    .withShadowBias(-0.001)
    .$in("shadow.camera", { near: 1, far: 30, zoom: 2 });

  return new three.Scene()
    .withFog(new three.Fog("ivory", 10, 40))
    .withRotationY(Math.PI / 8)
    .$ifDefined(title, (scene, text) => scene.withName(text))
    .$add(table, lamp, sun);
}
