// A chain of golden links that arches over a stepped plinth. It runs in a browser.
import * as three from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";
import { type ChainOf, fluent } from "three.autofluent";

const BACKDROP = "#16323f";

const renderer = fluent(new three.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true }))
  .toneMapping(three.NeutralToneMapping)
  .$in("shadowMap", { enabled: true })
  .doSetSize(innerWidth, innerHeight)
  .$tap(({ domElement }) => document.body.append(domElement)).$value;

export const scene = fluent(new three.Scene())
  .background(new three.Color(BACKDROP))
  .fog(new three.Fog(BACKDROP, 14, 30))
  .environment(
    new three.PMREMGenerator(renderer).fromScene(new RoomEnvironment(), 0.04, 0.1, 100, { size: 64 }).texture,
  )
  .environmentIntensity(0.35).$value;

const shadowed = (mesh: ChainOf<three.Object3D>) => mesh.castShadow(true).receiveShadow(true);
const paint = (color: string) => fluent(new three.MeshPhysicalMaterial()).setColor(color);

fluent(new three.Mesh(new three.PlaneGeometry(200, 200), paint("#1d4b5a").roughness(1).$value))
  .rotationX(-Math.PI / 2)
  .receiveShadow(true)
  .$addTo(scene);

fluent(new three.Group())
  .$each([4.6, 4.1], (plinth, radius, step) =>
    fluent(
      new three.Mesh(new three.CylinderGeometry(radius, radius, 0.16, 128), paint("#e9dfcf").roughness(0.8).$value),
    )
      .positionY(0.08 + step * 0.16)
      .$use(shadowed)
      .$addTo(plinth),
  )
  .$addTo(scene);

const gold = paint("#ffc457").metalness(1).roughness(0.22).$value;
const ring = new three.TorusGeometry(0.4, 0.115, 32, 64).scale(1, 1.3, 1);
const angles = Array.from({ length: 13 }, (_, index) => (index / 12) * Math.PI);

fluent(new three.Group())
  .name("chain")
  .setPosition(0, 0.5, -0.5)
  .$each(angles, (arch, angle, index) =>
    fluent(new three.Mesh(ring, gold))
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
  fluent(new three.Mesh(new three.SphereGeometry(radius, 64, 48), paint(color).roughness(0.4).clearcoat(1).$value))
    .setPosition(x, 0.32 + radius, z)
    .$use(shadowed)
    .$addTo(scene);
}

fluent(new three.DirectionalLight("#fff0dc", 2))
  .setPosition(-6, 9, 5)
  .castShadow(true)
  .setShadowMapSize(2048, 2048)
  .shadowRadius(4)
  .shadowNormalBias(0.03)
  .$in("shadow.camera", { left: -6, right: 6, top: 6, bottom: -6 })
  .$addTo(scene);

const camera = fluent(new three.PerspectiveCamera(27, innerWidth / innerHeight))
  .setPosition(2.7, 4.1, 13.2)
  .doLookAt(0, 1.05, 0).$value;

renderer.render(scene, camera);

export const canvas = renderer.domElement;
