import { getEventListeners } from "node:events";
import { checkObjects } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { SpotLight } from "@babylonjs/core/Lights/spotLight.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { GaussianSplattingMesh } from "@babylonjs/core/Meshes/GaussianSplatting/gaussianSplattingMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import { Scene } from "@babylonjs/core/scene.js";
import { fluent } from "babylonjs.autofluent";
import { afterAll, expect, test, vi } from "vitest";

const engine = new NullEngine();
const scene = new Scene(engine);
afterAll(() => engine.dispose());

test("its steps have their effect on real objects", async () => {
  const inspect = inspector({
    fluent,
    containers: { TransformNode: () => [new TransformNode("parent", scene), new TransformNode("child", scene)] },
    samples: {
      ArcRotateCamera: () => new ArcRotateCamera("camera", 1, 1, 5, Vector3.Zero(), scene),
      Bone: () => new Bone("bone", new Skeleton("skeleton", "skeleton", scene)),
      FreeCamera: () => new FreeCamera("camera", Vector3.Zero(), scene),
      HemisphericLight: () => new HemisphericLight("light", Vector3.Up(), scene),
      Mesh: () => new Mesh("mesh", scene),
      ParticleSystem: () => new ParticleSystem("particles", 1, scene),
      PBRMaterial: () => new PBRMaterial("material", scene),
      Ray: () => Ray.Zero(),
      Scene: () => new Scene(engine),
      SpotLight: () => new SpotLight("light", Vector3.Zero(), Vector3.Down(), 1, 1, scene),
      StandardMaterial: () => new StandardMaterial("material", scene),
    },
    settle(object) {
      object.computeWorldMatrix?.(true);
      object.getViewMatrix?.(true);
    },
    events: {
      viaObservable() {
        const node = new TransformNode("node", scene);
        const observable = node.onAfterWorldMatrixUpdateObservable;
        return {
          when: (handler, options) => fluent(node).whenAfterWorldMatrixUpdate(handler, options),
          on: (handler) => observable.add(handler),
          off: (handler) => observable.removeCallback(handler),
          raise: () => node.computeWorldMatrix(true),
          count: () => observable.observers.length,
        };
      },
      viaSubscribe() {
        const mesh = new GaussianSplattingMesh("splats", null, scene);
        // Sorting would start a worker.
        mesh.disableDepthSort = true;
        const part = mesh.reserveStreamingPart(1);
        const observable = mesh._onAfterAtlasRebuildObservable;
        return {
          when: (handler, options) => fluent(part).whenAfterAtlasRebuild(handler, options),
          on: (handler) => part.onAfterAtlasRebuild(handler),
          raise: () => observable.notifyObservers(null!),
          count: () => observable.observers.filter((observer) => !observer._willBeUnregistered).length,
        };
      },
    },
  });
  await checkObjects(import.meta.dirname, inspect, { setSteps: 50 });
});

test("an observable that replays its last event to a new observer spends `once` and lets go of the signal", async () => {
  const node = new TransformNode("node", scene);
  const observable = node.onAfterWorldMatrixUpdateObservable;
  observable.notifyIfTriggered = true;
  node.computeWorldMatrix(true);

  const { signal } = new AbortController();
  const handler = vi.fn();
  fluent(node).whenAfterWorldMatrixUpdate(handler, { once: true, signal }).doComputeWorldMatrix(true);
  expect(handler).toHaveBeenCalledOnce();
  expect(observable.hasObservers()).toBe(false);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a transform node is a container, and a child keeps its place in the world", () => {
  const parent = fluent(new TransformNode("parent", scene)).setPosition(5, 0, 0);
  const child = fluent(new TransformNode("child", scene)).setPosition(7, 0, 0).$addTo(parent);
  expect([child.$isIn(parent), child.$value.position.x]).toEqual([true, 2]);
  child.$removeFrom(parent);
  expect([child.$isIn(parent), child.$value.position.x]).toEqual([false, 7]);
});
