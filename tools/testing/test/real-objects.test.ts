import { expect, test } from "vitest";
import { claimsOf } from "../src/package/check-objects.js";
import { inspector } from "../src/package/real-objects.js";
import { createScratch } from "../src/scratch.js";

class Point {
  x = 0;
  set(x: number) {
    this.x = x;
  }
}

class Lamp {
  position = new Point();
  cached = new Point();
  missing = null;
  get copy() {
    return new Point();
  }
  get corner() {
    return new Point();
  }
}

/** A chain with the statements of the steps below, and of the verbs for a container like `Set`. */
function fluent($value: any) {
  const chain = {
    $value,
    $addTo: (container: Set<unknown>) => (container.add($value), chain),
    $removeFrom: (container: Set<unknown>) => (container.delete($value), chain),
    $isIn: (container: Set<unknown>) => container.has($value),
    ...Object.fromEntries(KEYS.map((key) => [`set_${key}`, (x: number) => $value[key].set(x)])),
  };
  return chain;
}

const KEYS = ["position", "cached", "missing", "copy", "corner", "old"];
const member = (signature: string) => ({ signatures: [signature] });

function claims() {
  using project = createScratch({
    "steps.json": {
      dialect: {
        containers: [
          { add: "add", remove: "delete", children: "has" },
          { add: "attach", remove: "detach", children: "parts" },
        ],
      },
      steps: {
        ...Object.fromEntries(KEYS.map((property) => [`set_${property}`, { kind: "set", property }])),
        whenLit: { kind: "event", routes: [{ via: "viaEmitter", key: "lit" }] },
      },
    },
    "report.json": {
      types: {
        Thing: {
          members: { set_position: member("(x: number, y: number)"), set_copy: member("(x: number, y: number)") },
        },
        Lamp: {
          extends: ["Thing"],
          members: {
            set_cached: member("(x?: number, y?: number)"),
            set_missing: member("(x: number, y: number)"),
            set_corner: member("(from: Point)"),
            set_old: { ...member("(x: number, y: number)"), deprecated: "It has no effect." },
          },
        },
      },
    },
  });
  return claimsOf(project.dir);
}

test("each kind of fault is found, and so is what was left untried", async () => {
  const inspect = inspector({
    fluent,
    containers: {
      Right: () => [new Set(), {}],
      Copying: () => [Object.assign(new Set(), { add() {} }), {}],
      Clinging: () => [Object.assign(new Set(), { delete() {} }), {}],
    },
    samples: { Lamp: () => new Lamp(), Unknown: () => ({}) },
    settle: (lamp: Lamp) => lamp.cached.set(0),
  });
  expect(await inspect(claims())).toEqual({
    faults: [
      "Copying does not find the child that was added",
      "Clinging still finds the child that was removed",
      "no container with attach and parts is tried",
      "Lamp.set_copy does not change copy",
      "Lamp.set_cached does not change cached",
      "Lamp.set_corner does not change corner",
      "Unknown has no setX step to try",
      "no event is tried viaEmitter",
    ],
    tried: ["Thing.set_position", "Thing.set_copy", "Lamp.set_cached", "Lamp.set_corner"],
  });
});
