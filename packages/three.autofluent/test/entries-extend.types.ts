// Compiled, never run. All three `extend` entries are in one program.
import "three.autofluent/webgpu/extend";
import "three.autofluent/extend";
import "three.autofluent/addons/extend";
import { DirectionalLight, Mesh, type Object3D, Scene } from "three";
import type { MapControls } from "three/addons/controls/MapControls.js";
import { Sky } from "three/addons/objects/Sky.js";
import { color } from "three/tsl";
import { Mesh as GpuMesh, MeshStandardNodeMaterial, WebGPURenderer } from "three/webgpu";

declare const controls: MapControls;

export const same: MapControls = controls.withMinZoom(1).setTarget(0, 0, 5).withTargetY(1).doUpdate();
const material = new MeshStandardNodeMaterial().withColorNode(color("red")).withRoughness(1);
export const scene: Scene = new Scene().withBackgroundNode(color("blue")).$add(new GpuMesh().withMaterial(material));
export const objects: Object3D[] = [new Sky().setScale(9, 9, 9), new DirectionalLight().withShadowBias(0.1)];
export const mesh: Mesh = new GpuMesh().withName("hull");
export const back: GpuMesh = new Mesh();
new WebGPURenderer().doSetSize(8, 8).doSetAnimationLoop(null);

// @ts-expect-error: a zoom is a number.
controls.withMinZoom("1");
// @ts-expect-error: a colour is no node.
material.withColorNode("red");
