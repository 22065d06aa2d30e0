// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import * as babylon from "@babylonjs/core";
import { fluent } from "babylonjs.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const scene: babylon.Scene;
declare const mesh: babylon.Mesh;
declare const point: babylon.Vector3;

// Each class gets its own chain, near relatives included.
typeOf(fluent(mesh).name("a").setPosition(1, 2, 3).doLookAt(point).doFlipFaces().$value).is<babylon.Mesh>(true);
fluent(new babylon.ArcRotateCamera("a", 0, 0, 1, point))
  .radius(5)
  .doSetPosition(point)
  .doAttachControl(true);
fluent(new babylon.SpotLight("a", point, point, 1, 1))
  .angle(1)
  .intensity(1);
fluent(new babylon.ShadowGenerator(1, new babylon.PointLight("a", point)))
  .doAddShadowCaster(mesh)
  .bias(0);
fluent(new babylon.ParticleSystem("a", 1, scene))
  .emitRate(1)
  .doAddSizeGradient(0, 1)
  .doStart();
fluent(scene).fogDensity(1).setClearColor(0, 0, 0, 1).doRemoveMesh(mesh).doRender();
// @ts-expect-error: an orbiting camera's member
fluent(new babylon.FreeCamera("a", point)).radius(5);
// @ts-expect-error: an instance has no faces of its own
fluent(mesh.createInstance("a")).doFlipFaces();
// @ts-expect-error: it has only a getter
fluent(mesh).absolutePosition(point);
// @ts-expect-error: it returns a new vector
fluent(point).doAdd(point);

// Properties declared with `accessor`.
fluent(new babylon.StandardMaterial("a")).diffuseTexture(null).disableLighting(true);
fluent(new babylon.PBRMaterial("a"))
  .metallic(1)
  .$in("clearCoat", (coat) => coat.isEnabled(true));
// @ts-expect-error: the wrong type
fluent(new babylon.StandardMaterial("a")).diffuseTexture("a.png");

// Members that other files merge in, and a property that is named like a step.
fluent(mesh).showBoundingBox(true).renderOutline(true).doThinInstanceSetBuffer("matrix", null).doNotSerialize(true);
fluent(scene).forceShowBoundingBoxes(true).doCreateDefaultLight();
// @ts-expect-error: a mesh's member
fluent(new babylon.TransformNode("a")).showBoundingBox(true);
// @ts-expect-error: a setter needs its value
fluent(mesh).doNotSerialize();

// Observables.
fluent(scene)
  .whenBeforeRender((sender, state) =>
    typeOf([sender, state] as const).is<readonly [babylon.Scene, babylon.EventState]>(true),
  )
  .whenPointer((info) => typeOf(info).is<babylon.PointerInfo>(true), { once: true, signal: AbortSignal.abort() });
// @ts-expect-error: it gets a pointer's data
fluent(scene).whenPointer((info: babylon.KeyboardInfo) => info);
// @ts-expect-error: a scene's event
fluent(mesh).whenPointer(() => {});

// Containers.
fluent(new babylon.TransformNode("a")).$add(mesh, fluent(mesh)).$addTo(mesh);
// @ts-expect-error: no transform node
fluent(mesh).$add(new babylon.StandardMaterial("a"));
// @ts-expect-error: a scene is no container
fluent(mesh).$addTo(scene);

// Nested objects, hooks, and methods that are declared with their class's name.
typeOf(fluent(mesh).positionY(1).rotationX(1).doScalingSetAll(2).doPositionCopyFrom(point).$value).is<babylon.Mesh>(
  true,
);
fluent(mesh).$in("rotation", { y: 1 });
fluent(new babylon.SolidParticleSystem("dust", scene))
  .updateParticle((particle) => fluent(particle).isVisible(false).$value)
  .doSetParticles();
// @ts-expect-error: the name is that of a cube texture's own property
fluent(mesh).rotationY(1);
// @ts-expect-error: it makes another vector
fluent(point).doCross(point);
