// A chain of golden links that arches over a stepped plinth. It runs in a browser.
import "three.autofluent/extend";
import * as three from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";

const BACKDROP = "#16323f";

const renderer = new three.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true })
  .withToneMapping(three.NeutralToneMapping)
  .$in("shadowMap", { enabled: true })
  .doSetSize(innerWidth, innerHeight)
  .$tap(({ domElement }) => document.body.append(domElement));

export const scene = new three.Scene()
  .withBackground(new three.Color(BACKDROP))
  .withFog(new three.Fog(BACKDROP, 14, 30))
  .withEnvironment(
    new three.PMREMGenerator(renderer).fromScene(new RoomEnvironment(), 0.04, 0.1, 100, { size: 64 }).texture,
  )
  .withEnvironmentIntensity(0.35);

const shadowed = (mesh: three.Object3D) => mesh.withCastShadow(true).withReceiveShadow(true);
const paint = (color: string) => new three.MeshPhysicalMaterial().setColor(color);

new three.Mesh(new three.PlaneGeometry(200, 200), paint("#1d4b5a").withRoughness(1))
  .withRotationX(-Math.PI / 2)
  .withReceiveShadow(true)
  .$addTo(scene);

new three.Group()
  .$each([4.6, 4.1], (plinth, radius, step) =>
    new three.Mesh(new three.CylinderGeometry(radius, radius, 0.16, 128), paint("#e9dfcf").withRoughness(0.8))
      .withPositionY(0.08 + step * 0.16)
      .$use(shadowed)
      .$addTo(plinth),
  )
  .$addTo(scene);

const gold = paint("#ffc457").withMetalness(1).withRoughness(0.22);
const ring = new three.TorusGeometry(0.4, 0.115, 32, 64).scale(1, 1.3, 1);
const angles = Array.from({ length: 13 }, (_, index) => (index / 12) * Math.PI);

new three.Group()
  .withName("chain")
  .setPosition(0, 0.5, -0.5)
  .$each(angles, (arch, angle, index) =>
    new three.Mesh(ring, gold)
      .setPosition(2.85 * Math.cos(angle), 2.85 * Math.sin(angle), 0)
      .doRotateZ(angle)
      .doRotateY(index % 2 === 0 ? 0.35 : 0.35 + Math.PI / 2)
      .$use(shadowed)
      .$addTo(arch),
  )
  .$addTo(scene);

for (const [color, radius, x, z] of [
  ["#e2452f", 0.95, 0, 0],
  ["#1b9c94", 0.52, 1.35, 1.6],
  ["#27358a", 0.36, -1.4, 1.9],
] as const) {
  new three.Mesh(new three.SphereGeometry(radius, 64, 48), paint(color).withRoughness(0.4).withClearcoat(1))
    .setPosition(x, 0.32 + radius, z)
    .$use(shadowed)
    .$addTo(scene);
}

new three.DirectionalLight("#fff0dc", 2)
  .setPosition(-6, 9, 5)
  .withCastShadow(true)
  .setShadowMapSize(2048, 2048)
  .withShadowRadius(4)
  .withShadowNormalBias(0.03)
  .$in("shadow.camera", { left: -6, right: 6, top: 6, bottom: -6 })
  .$addTo(scene);

const camera = new three.PerspectiveCamera(27, innerWidth / innerHeight)
  .setPosition(2.7, 4.1, 13.2)
  .doLookAt(0, 1.05, 0);

renderer.render(scene, camera);

export const canvas = renderer.domElement;
