// The compact entry of an output against its main entry: every step, on an object that records what is done to it.
import { createRequire } from "node:module";
import { typeCheck } from "@autofluent/testing/compilers";
import { readSteps } from "fluent-extensions/definitions";
import { afterAll, expect, test } from "vitest";
import { generate, type Target } from "../../src/index.js";
import { createProject } from "../cli/command.js";

const project = createProject().write({
  "library.d.ts": `type Handler = (event: unknown) => void;
export declare class Mesh {
  name: string; visible: boolean; url: string; Url: string; URL: string; "data-id": string; "*": 1; 0: string;
  done: boolean; doNotClone: boolean; setup: string; whenever: string; élan: number; _cache: number;
  readonly position: { set(x: number, y: number): void; x: number; y: number };
  positionNode: string;
  readonly parent: Mesh;
  readonly scale: { set(x: number, y: number): void };
  readonly RGB: { set(value: number): void };
  readonly onReadyObservable: { add(handler: Handler): void };
  readonly onDisposeObservable: { add(handler: Handler): void };
  readonly onHit: { add(handler: Handler): void };
  update(): void; reset(all?: boolean): void; Start(): void; URLChanged(): void; écrire(): void;
  set(key: string, value: unknown): void;
  on(event: "change" | "object:moving" | "DOMReady" | "pre-render" | "close" | "open", handler: Handler): void;
  onData(handler: Handler): () => void;
}
export declare class Sensor {
  addEventListener(event: "change" | "move", handler: Handler): void;
}`,
});
afterAll(() => project.remove());

function entriesOf(out: string, target: Partial<Target>) {
  const { files, manifest } = generate({ input: "library.d.ts", out, ...target }, { cwd: project.dir, check: false });
  project.write(Object.fromEntries(Array.from(files, ([name, text]) => [`${out}/${name}`, text])));
  const load = (name: string) => createRequire(import.meta.url)(project.path(out, name)).fluent;
  return { main: load("index.js"), compact: load("compact.js"), names: [...readSteps(manifest).keys()], files };
}

/** Has every member but `missing`, so that a step which chooses by what the object has can go either way. */
function traceOf(fluent: any, name: string, missing: string): unknown[] {
  const trace: unknown[] = [];
  const recorder = (path: string): object =>
    new Proxy(() => {}, {
      get: (_, key: string) => (
        trace.push(["get", path, key]), key === missing ? undefined : recorder(`${path}.${key}`)
      ),
      set: (_, key, value) => trace.push(["set", path, key, value]) > 0,
      has: (_, key) => (trace.push(["has", path, key]), key !== missing),
      apply: (_, self, args) => void trace.push(["call", path, self === undefined, args]),
    });
  const chain = fluent(recorder("o"));
  try {
    trace.push(chain[name]("first", 0) === chain);
  } catch (error) {
    trace.push((error as Error).name);
  }
  return trace;
}

const flatten = [
  "position.x",
  "position.y",
  ...["name", "visible", "update", "reset", "scale", "change", "parent.url"].map((member) => `parent.${member}`),
].map((path) => `Mesh.${path}`);

test.each<[string, Partial<Target>]>([
  ["default", {}],
  ["prefixed", { prefixes: { setter: "with", do: "run", set: "put", when: "upon" } }],
  ["overlapping", { prefixes: { setter: "set", do: "", set: "setAll", when: "" } }],
  [
    "renamed",
    {
      rename: [
        { property: "name", to: "doName" },
        { method: "update", to: "_refresh" },
        { event: "close", to: "closed" },
      ],
    },
  ],
  ["nested", { flatten }],
  ["nested and routed", { flatten, setterRoute: { method: "set", marker: "on" } }],
  ["routed", { setterRoute: { method: "set", marker: "on" }, optimize: "size" }],
])("every step of a %s output does the same", (out, target) => {
  const { main, compact, names } = entriesOf(out, target);
  expect(names.length).toBeGreaterThan(25);
  for (const name of names) {
    for (const missing of ["", "on"])
      expect(traceOf(compact, name, missing), name).toEqual(traceOf(main, name, missing));
  }
});

test("only irregular names are listed, whatever the prefixes", () => {
  const text = entriesOf("listed", { prefixes: { setter: "with", do: "run" } }).files.get("compact.js");
  expect(text).not.toMatch(/withVisible|runReset|setScale|whenOpen/);
  expect(text).toMatch(/"runStart".*"whenObjectMoving"/s);
});

test("it has the types of the main entry", async () => {
  entriesOf("typed", {});
  project.write({
    "use.ts": `import type { Mesh } from "./library.js";
import { fluent, type MeshChain } from "./typed/compact.js";
import type * as main from "./typed/index.js";
declare const mesh: Mesh;
export const chain: MeshChain & main.MeshChain = fluent(mesh).visible(true);
// @ts-expect-error
fluent(mesh).visibel(true);`,
  });
  expect(await typeCheck("7", [project.path("use.ts")], { skipLibCheck: false })).toEqual([]);
});
