import { BoxGeometry, Mesh, MeshStandardNodeMaterial, PerspectiveCamera, Scene, WebGPURenderer } from "three/webgpu";
import { fluent } from "./generated/index.js";

const material = fluent(new MeshStandardNodeMaterial()).setColor("teal").roughness(0.4).$value;
const scene = fluent(new Scene()).doAdd(new Mesh(new BoxGeometry(), material)).$value;
const camera = fluent(new PerspectiveCamera()).setPosition(0, 1, 4).doLookAt(0, 0, 0).$value;
fluent(new WebGPURenderer()).doSetPixelRatio(devicePixelRatio).doSetSize(800, 600).doRender(scene, camera);
