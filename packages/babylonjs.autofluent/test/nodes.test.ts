import { getEventListeners } from "node:events";
import { brokenRules } from "@autofluent/testing/event-rules";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
import { fluent } from "babylonjs.autofluent";
import { afterAll, expect, test, vi } from "vitest";

const engine = new NullEngine();
const scene = new Scene(engine);
afterAll(() => engine.dispose());

test("an observable keeps the rules of events", async () => {
  const broken = await brokenRules(() => {
    const node = new TransformNode("node", scene);
    const observable = node.onAfterWorldMatrixUpdateObservable;
    return {
      when: (handler, options) => fluent(node).whenAfterWorldMatrixUpdate(handler, options),
      on: (handler) => observable.add(handler),
      off: (handler) => observable.removeCallback(handler),
      raise: () => node.computeWorldMatrix(true),
      count: () => observable.observers.length,
    };
  });
  expect(broken).toEqual([]);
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
