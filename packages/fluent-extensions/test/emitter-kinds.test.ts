// Random programs on emitters of every kind, against a model that says which handlers hear which events.
import { getEventListeners } from "node:events";
import fc from "fast-check";
import { viaEmitter } from "fluent-extensions/runtime";
import { expect, test } from "vitest";
import { createEmitter, DELIVERIES, ONCES, RESULTS } from "./emitter-kinds.js";

const settled = () => new Promise(setImmediate);

const kinds = fc
  .record({
    delivery: fc.constantFrom(...DELIVERIES),
    result: fc.constantFrom(...RESULTS),
    once: fc.constantFrom(...ONCES),
  })
  // A queue without a usable `once` is a documented limit. An array that shrinks under its own `once` skips listeners itself.
  .filter(({ delivery, once }) =>
    delivery === "queue" ? once === "flag" : !(["array", "array, counted"].includes(delivery) && once === "flag"),
  );

const subscription = fc.record({
  once: fc.boolean(),
  signal: fc.boolean(),
  /** What the handler does at its first call. */
  act: fc.constantFrom("nothing", "nothing", "emit", "throw", "abort"),
});

const action = fc.record({ type: fc.constantFrom("emit", "emit", "abort", "off", "wait"), index: fc.nat(3) });

test("once and signal hold on every kind of emitter, and nothing is left behind", async () => {
  const programs = fc.tuple(kinds, fc.array(subscription, { minLength: 1, maxLength: 4 }), fc.array(action));
  const property = fc.asyncProperty(programs, async ([kind, subscriptions, actions]) => {
    const { emitter, emit, listeners } = createEmitter(kind);
    const isQueue = kind.delivery === "queue";
    let hasThrown = false;
    const all = subscriptions.map(({ once, signal, act }) => {
      const controller = new AbortController();
      const each = { once, signal, controller, calls: 0, due: 0, isOn: true, handler };
      function handler() {
        if (each.calls++ > 0 || !once || isQueue) return;
        if (act === "abort") controller.abort();
        // Nothing runs ahead of a handler in a copy that is gone through backwards: a documented limit.
        if (kind.delivery === "copy, backwards") return;
        // Nobody can take a listener out of a copy that is under way, or keep an array's place through removals.
        if (
          act === "emit" &&
          (kind.delivery === "set" || all.findLast((other) => other.once) === all.find((other) => other.once))
        )
          raise();
        if (act === "throw") throw new Error("broken");
      }
      viaEmitter(emitter, "data", handler, { once, ...(signal && { signal: controller.signal }) });
      return each;
    });
    function raise() {
      for (const each of all.filter(({ isOn }) => isOn)) [each.due, each.isOn] = [each.due + 1, !each.once];
      try {
        emit();
      } catch (error) {
        if (!(error instanceof Error && error.message === "broken")) throw error;
        hasThrown = true;
      }
    }

    for (const { type, index } of actions) {
      const each = all[index];
      if (type === "emit") raise();
      else if (type === "wait") await settled();
      else if (type === "abort" && each?.signal) [each.isOn] = [false, each.controller.abort()];
      else if (type === "off" && each && kind.result !== "id") [each.isOn] = [false, emitter.off("data", each.handler)];
    }
    for (let round = 0; round <= all.length; round++) raise();
    await settled();

    for (const { calls, due, once } of all) {
      // An error ends an event for the later listeners.
      if (!hasThrown) expect(calls).toBe(due);
      else if (once) expect(calls).toBeLessThanOrEqual(1);
    }
    expect(new Set(listeners())).toEqual(new Set(all.flatMap(({ isOn, handler }) => (isOn ? [handler] : []))));
    for (const { once, controller } of all) if (once) expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.RUNS ?? 2000) });
});
