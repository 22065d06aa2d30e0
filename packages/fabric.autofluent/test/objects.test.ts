import { checkObjects } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import * as fabric from "fabric";
import { fluent } from "fabric.autofluent";
import { expect, test, vi } from "vitest";

/** No public member tells how many listeners an event has. */
interface Insides {
  readonly __eventListeners: { readonly added?: readonly unknown[] };
}

test("its steps have their effect on real objects", async () => {
  const inspect = inspector({
    fluent,
    containers: {
      Group: () => [new fabric.Group(), new fabric.Rect()],
      ActiveSelection: () => [new fabric.ActiveSelection(), new fabric.Rect()],
    },
    samples: { Cache: () => fabric.cache },
    events: {
      viaEmitter() {
        const shape = new fabric.Rect();
        return {
          when: (handler, options) => fluent(shape).whenAdded(handler, options),
          on: (handler) => shape.on("added", handler),
          off: (handler) => shape.off("added", handler),
          raise: () => new fabric.Group().add(shape),
          count: () => (shape as unknown as Insides).__eventListeners.added?.length ?? 0,
        };
      },
    },
  });
  await checkObjects(import.meta.dirname, inspect, { setSteps: 1 });
});

test("every class that has `set` is assigned to through it, and no other", () => {
  const prototypes = [fabric, fabric.filters].flatMap(Object.values).flatMap((value) => value?.prototype ?? []);
  const routed = prototypes.filter((prototype) => {
    const set = vi.fn();
    fluent(Object.assign(Object.create(prototype), { set }) as { probe: number }).$set({ probe: 1 });
    return set.mock.calls.length > 0;
  });
  expect(routed).toEqual(prototypes.filter((prototype) => "set" in prototype));
  expect(routed).toEqual(expect.arrayContaining([fabric.Canvas.prototype, fabric.Textbox.prototype]));
  expect(routed).not.toContain(fabric.Shadow.prototype);
});

test("an object whose `set` is not Fabric's is assigned to plainly", () => {
  const labelled = fluent(Object.assign(new Map(), { label: "" })).$set({ label: "cache" }).$value;
  expect([labelled.label, labelled.size]).toEqual(["cache", 0]);
});

test("setters and `$set` have the side effects of `set`", () => {
  const circle = fluent(new fabric.Circle()).radius(5).scaleX(-2).$value;
  expect([circle.width, circle.scaleX, circle.flipX]).toEqual([10, 2, true]);
  circle.dirty = false;
  expect(fluent(circle).$set({ stroke: "red" }).$value.dirty).toBe(true);
});

test("a shadow, a point and a filter, which have no `set`, are assigned to", () => {
  expect(fluent(new fabric.Shadow({})).blur(3).$value.blur).toBe(3);
  expect(fluent(new fabric.Point()).x(1).doScalarAddEquals(2).$value).toMatchObject({ x: 3, y: 2 });
  expect(fluent(new fabric.filters.Blur()).blur(0.5).$value.blur).toBe(0.5);
});

test("a group is a container", () => {
  const [below, above] = [new fabric.Rect(), new fabric.Circle()];
  const group = fluent(new fabric.Group()).$add(above, fluent(below)).doSendObjectToBack(below);
  expect(group.$value.getObjects()).toEqual([below, above]);
  expect([fluent(above).$isIn(group), fluent(above).$removeFrom(group).$isIn(group)]).toEqual([true, false]);
});
