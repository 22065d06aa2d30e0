import { readExtensions, statementText } from "fluent-extensions/definitions";
import { afterAll, expect, test } from "vitest";
import { createProject, extend } from "./project.js";

const project = createProject({
  "lamp.ts": `export class Lamp {
      watts = 40;
      doToggle = false;
      readonly base = { height: 1, set(height: number): void {} };
      on(name: "lit", handler: () => void): void {}
    }
    export class Switch { toggle(): void {} }
    export interface Options { quiet: boolean }`,
});
afterAll(() => project.remove());
const target = { input: "lamp.ts", flatten: ["Lamp.base.height"] };
const stored = JSON.parse(extend(project, target).files.get("steps.json") ?? "");

test("steps.json gives the statement of each method in extend.js, and of no other", () => {
  const texts = Array.from(readExtensions(stored) ?? [], ([name, [statement]]) => [name, statementText(statement)]);
  expect(Object.fromEntries(texts)).toEqual({
    doOn: "o.on(...args)",
    doToggle: "o.toggle(...args)",
    setBase: "o.base.set(...args)",
    whenLit: 'o.on("lit", handler)',
    withBaseHeight: "o.base.height = value",
    withDoToggle: "o.doToggle = value",
    withWatts: "o.watts = value",
  });
});

test("a method is written out only if no step does the same", () => {
  expect(stored.extensions).toMatchObject({ withWatts: "watts", doToggle: { kind: "call", method: "toggle" } });
});

test("an output without extend.js lists no methods", () => {
  expect(readExtensions(extend(project, { ...target, extend: false }).manifest)).toBeUndefined();
});

test("a method that refers to a missing step is an error", () => {
  expect(() => readExtensions({ ...stored, extensions: { withGlow: "glow" } })).toThrow(
    "withGlow refers to a step that is missing",
  );
});
