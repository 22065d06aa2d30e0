// A lit table with a lamp on it, in plain statements. scene.chained.ts builds the same.
import * as three from "three";

export function createScene(title?: string): three.Scene {
  const wood = new three.MeshStandardMaterial();
  wood.color.setHex(0x8b5a2b);
  wood.roughness = 0.8;

  const table = new three.Mesh(new three.CylinderGeometry(2, 2, 0.1), wood);
  table.position.y = 1;
  table.scale.z = 0.6;
  table.castShadow = true;
  table.receiveShadow = true;
  table.userData.seats = 4;

  const lamp = new three.PointLight();
  lamp.color.setHSL(0.1, 1, 0.7);
  lamp.intensity = 5;
  lamp.position.copy(table.position);
  lamp.translateY(0.5);

  const sun = new three.DirectionalLight();
  sun.position.set(5, 10, 7);
  sun.castShadow = true;
  sun.shadow.mapSize.set(2048, 2048);
  sun.shadow.bias = -0.001;
  sun.shadow.camera.near = 1;
  sun.shadow.camera.far = 30;
  sun.shadow.camera.zoom = 2;

  const scene = new three.Scene();
  scene.fog = new three.Fog("ivory", 10, 40);
  scene.rotation.y = Math.PI / 8;
  if (title != null) scene.name = title;
  scene.add(table, lamp, sun);
  return scene;
}
