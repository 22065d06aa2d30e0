// Runs in the browser: a square that a shader node colours green, on blue.
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { vec3 } from "three/tsl";
import * as three from "three/webgpu";
import { fluent } from "three.autofluent/webgpu";
import { pixelsOf } from "./pixels.js";

const renderer = fluent(new three.WebGPURenderer({ forceWebGL: true }))
  .doSetPixelRatio(2)
  .doSetSize(60, 20);
export const canvas = renderer.$value.domElement;

const material = fluent(new three.MeshBasicNodeMaterial()).colorNode(vec3(0, 1, 0)).$value;
const square = fluent(new three.Mesh(new three.PlaneGeometry(), material)).positionX(1);
const scene = fluent(new three.Scene()).background(new three.Color("blue")).$add(square).$value;
const camera = fluent(new three.OrthographicCamera(-1.5, 1.5, 0.5, -0.5)).positionZ(5).$value;

/** Looks at `x` from the front, and draws one frame of the animation loop. */
export function draw(x: number): Promise<number[][]> {
  fluent(new OrbitControls(fluent(camera).positionX(x).$value))
    .targetX(x)
    .doUpdate();
  return new Promise((resolve) => {
    renderer.doSetAnimationLoop(() => {
      renderer.doRender(scene, camera).doSetAnimationLoop(null);
      resolve(pixelsOf(canvas));
    });
  });
}
