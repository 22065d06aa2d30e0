// Runs in the browser: a red square on blue, which OrbitControls pan and a post-processing pass inverts.
import * as three from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { EffectComposer } from "three/addons/postprocessing/EffectComposer.js";
import { RenderPass } from "three/addons/postprocessing/RenderPass.js";
import { ShaderPass } from "three/addons/postprocessing/ShaderPass.js";
import { CopyShader } from "three/addons/shaders/CopyShader.js";
import { fluent } from "three.autofluent/addons";
import { pixelsOf } from "./pixels.js";

export const log: string[] = [];

const renderer = fluent(new three.WebGLRenderer()).doSetSize(120, 40).$value;
document.body.append(renderer.domElement);

const square = new three.Mesh(new three.PlaneGeometry(), fluent(new three.MeshBasicMaterial()).setColor("red").$value);
const scene = fluent(new three.Scene()).background(new three.Color("blue")).$add(square).$value;
const camera = fluent(new three.OrthographicCamera(-1.5, 1.5, 0.5, -0.5)).positionZ(5).$value;

fluent(new OrbitControls(camera, renderer.domElement))
  .$in("mouseButtons", { LEFT: three.MOUSE.PAN })
  .maxDistance(4)
  .whenStart(({ type }) => log.push(type))
  .whenEnd(({ type }) => log.push(type))
  .doUpdate();

const fragmentShader = `uniform sampler2D tDiffuse; uniform float amount; varying vec2 vUv;
  void main() { gl_FragColor = vec4(abs(amount - texture2D(tDiffuse, vUv).rgb), 1.0); }`;
const uniforms = { tDiffuse: { value: null }, amount: { value: 0 } };
const invert = fluent(new ShaderPass({ ...CopyShader, uniforms, fragmentShader })).$in("uniforms.amount", { value: 1 });
const composer = fluent(new EffectComposer(renderer)).doAddPass(new RenderPass(scene, camera)).doAddPass(invert.$value);

export const distance = () => camera.position.z;

export function draw(inverted: boolean): number[][] {
  invert.enabled(inverted);
  composer.doRender();
  return pixelsOf(renderer.domElement);
}
