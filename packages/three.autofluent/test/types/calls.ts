// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import * as three from "three";
import type { TrackballControls } from "three/addons/controls/TrackballControls.js";
import { type ChainOf, fluent } from "three.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

type Box = three.Mesh<three.BoxGeometry, three.MeshStandardMaterial>;
declare const box: Box;
declare const scene: three.Scene;
declare const sun: three.DirectionalLight;

typeOf(fluent(box).name("box").setPosition(1, 2, 3).doLookAt(0, 0, 0).$addTo(scene).$value).is<Box>(true);
fluent(box).doLookAt(new three.Vector3()).material(new three.MeshStandardMaterial());
fluent(box).$in("material", (material) => material.roughness(0.5).setColor("red").setColor(1, 0, 0));
// @ts-expect-error: the wrong type
fluent(box).visible("yes");
// @ts-expect-error: readonly
fluent(box).position(new three.Vector3());
// @ts-expect-error: no such overload
fluent(box).doLookAt(1, 2);
// @ts-expect-error: a light's member
fluent(box).intensity(1);
// @ts-expect-error: not this mesh's kind of material
fluent(box).material(new three.LineBasicMaterial());
// @ts-expect-error: it returns a value
fluent(box).doGetObjectByName("a");
// @ts-expect-error: it returns a copy
fluent(box).doClone();
// @ts-expect-error: steps take plain values
fluent(box).doAdd(fluent(sun));

fluent(sun).$in(
  (light) => light.shadow.camera,
  (camera) => camera.far(50).left(-5),
);
// @ts-expect-error: this shadow's camera is orthographic
fluent(sun.shadow).$in("camera", (camera) => camera.fov(50));

fluent(sun).whenAdded((event) => typeOf(event.target).is<three.DirectionalLight>(true), { once: true });
fluent(scene).whenChildadded((event) => event.child.name);
// @ts-expect-error: that event has no child
fluent(scene).whenAdded((event) => event.child);

fluent(scene).$add(box, fluent(sun));
// @ts-expect-error: not an Object3D
fluent(scene).$add(box.material);
// @ts-expect-error: not an Object3D
fluent(box.material).$addTo(scene);

fluent(scene.getObjectByName("a"))?.visible(false);
// @ts-expect-error: it may be missing
fluent(scene.getObjectByName("a")).visible(false);

const shadowed = (chain: ChainOf<three.Object3D>) => chain.castShadow(true);
typeOf(fluent(box).$use(shadowed).$value).is<Box>(true);

export function hide<T extends three.Mesh>(mesh: T): T {
  return fluent(mesh).visible(false).setScale(0, 0, 0).$value;
}

export class Ship extends three.Group {
  fuel = 0;

  launch(): this {
    return fluent(this).name("ship").$set({ fuel: 1 }).doRotateY(1).$value;
  }
}

declare const either: three.Mesh | three.PointLight;
fluent(either).visible(true).setPosition(0, 0, 0);
// @ts-expect-error: only one of them has it
fluent(either).intensity(1);

// Nested objects need no callback.
typeOf(fluent(box).positionY(2).scaleX(3).doQuaternionCopy(sun.quaternion).doGeometryDispose().$value).is<Box>(true);
fluent(sun).setShadowMapSize(512, 512).shadowCameraLeft(-2).setTargetPosition(0, 1, 0).doColorSetHSL(0, 1, 0.5);
fluent(sun).$in("shadow.camera", { top: 3, zoom: 2 }).$in("userData", { role: "key light" });
fluent(new three.ShaderMaterial()).$in("uniforms.speed", { value: 2 });
// @ts-expect-error: a coordinate is a number
fluent(box).positionY("2");
// @ts-expect-error: a spot light's shadow has a perspective camera
fluent(new three.SpotLight()).shadowCameraLeft(-2);
// @ts-expect-error: a misspelt path
fluent(sun).$in("shadows.camera", { top: 3 });
// @ts-expect-error: a misspelt key
fluent(sun).$in("shadow.camera", { tpo: 3 });
// @ts-expect-error: readonly
fluent(sun).$in("shadow.camera", { isCamera: true });

// Methods that are declared with their class's name, loaders, hooks and constants.
declare const walk: three.AnimationAction;
typeOf(fluent(walk).doSetLoop(three.LoopOnce, 1).doWarp(1, 2, 3).doPlay().$value).is<three.AnimationAction>(true);
fluent(new three.TextureLoader()).doLoad("wood.png", (texture) => texture.colorSpace);
fluent(box.material).onBeforeCompile((shader) => typeOf(shader.vertexShader).is<string>(true));
fluent(box).onAfterRender((renderer) => typeOf(renderer).is<three.WebGLRenderer>(true));
fluent(three.ShaderChunk).common("");
fluent(three.Cache).enabled(true);
// @ts-expect-error: it makes another geometry
fluent(box.geometry).doToNonIndexed();

// A subclass's own event map and overrides count.
class Door extends three.Object3D<three.Object3DEventMap & { opened: { angle: number } }> {
  override updateMatrix(reason?: string): void {
    console.log(reason);
  }
}
fluent(new Door())
  .doAddEventListener("opened", (event) => typeOf(event.angle).is<number>(true))
  .doDispatchEvent({ type: "opened", angle: 90 })
  .doUpdateMatrix("it swung");
// @ts-expect-error: an angle is a number
fluent(new Door()).doDispatchEvent({ type: "opened", angle: "wide" });
// @ts-expect-error: only a door has that event
fluent(box).doAddEventListener("opened", () => {});

// So an add-on gets the steps of its base class from the main entry, with its own signatures.
declare const trackball: TrackballControls;
fluent(trackball)
  .doAddEventListener("end", () => {})
  .doUpdate();
// @ts-expect-error: its own members are in the other entries
fluent(trackball).noPan(true);
