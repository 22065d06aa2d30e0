import path from "node:path";
import { typeCheck } from "@autofluent/testing/compilers";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";
import { generate, membersOf, type Target } from "../../src/index.js";
import { createProject, packageOf } from "../cli/command.js";

const project = createProject({ "package.json": { type: "module" } });
afterAll(() => project.remove());

const read = (target: Omit<Target, "out">, cwd = project.dir) =>
  generate({ ...target, out: "out" }, { cwd, check: false });

test.for([
  ["types has *", { types: ["*"] }, "FromTypes", "a"],
  ["lib is a later year's", { lib: ["es2099"] }, "Temporal.DurationLikeObject", "hours"],
  ["target implies the library", { target: "esnext" }, "Temporal.DurationLikeObject", "hours"],
  ["target is a later year's", { target: "ES2099" }, "Temporal.DurationLikeObject", "hours"],
] as const)("sees the globals where %s", ([name, compilerOptions, base, step]) => {
  const folder = name.replace(/\W/g, "");
  project.write({
    [`${folder}/base.json`]: { compilerOptions },
    [`${folder}/tsconfig.json`]: { extends: "./base.json" },
    [`${folder}/model.ts`]: `export interface Model extends ${base} { own: 1 }`,
    ...packageOf(
      "@types/env",
      {},
      { "index.d.ts": "interface FromTypes { a: 1 }" },
      `${folder}/node_modules/@types/env`,
    ),
  });
  expect([...membersOf(read({ input: `${folder}/model.ts` }).report, "Model").keys()]).toContain(step);
});

test("in a project without the DOM, the output names nothing of it", async () => {
  using server = createProject({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { lib: ["es2023"], types: ["node"] } },
    ...packageOf(
      "jobs",
      {},
      { "index.d.ts": "export class Queue extends EventTarget { show(at: HTMLElement | string): void }" },
    ),
  }).link("@types/node", path.join(workspaceRoot, "node_modules/@types/node"));
  const { files, report } = read({ input: "jobs" }, server.dir);
  expect([...membersOf(report, "Queue").keys()]).toEqual(expect.arrayContaining(["doAddEventListener", "doShow"]));
  server.write({ "out/index.d.ts": files.get("index.d.ts")! });
  const errors = await typeCheck("7", [server.path("out/index.d.ts")], {
    lib: ["es2023"],
    types: ["node"],
    skipLibCheck: false,
  });
  expect(errors.map(({ file }) => path.relative(server.dir, file!))).toEqual([
    path.normalize("node_modules/jobs/index.d.ts"),
  ]);
});

test("a project that resolves as Node does gets a package's types for Node", () => {
  const exports = { node: "./node.js", default: "./web.js" };
  project.write({
    "node.json": { compilerOptions: { module: "nodenext" } },
    ...packageOf(
      "both",
      { exports },
      { "node.d.ts": "export class Pipe { fd: number }", "web.d.ts": "export class Port { url: string }" },
    ),
  });
  expect(Object.keys(read({ input: "both", tsconfig: "node.json" }).report.types)).toEqual(["Pipe"]);
});

test("a package that is both a module and globals gets chains for the globals where `types` lists it", () => {
  const files = { "index.ts": "export interface Imported { a: 1 }", "index.d.ts": "interface Ambient { a: 1 }" };
  project.write({ "listed.json": { compilerOptions: { types: ["doubled"] } }, ...packageOf("doubled", {}, files) });
  expect(Object.keys(read({ input: "doubled" }).report.types)).toEqual(["Imported"]);
  const listed = read({ input: "doubled", tsconfig: "listed.json" });
  expect(Object.keys(listed.report.types)).toEqual(["Ambient"]);
  expect(listed.files.get("index.d.ts")).toContain('/// <reference types="doubled" />');
});

test("a global table of constants keeps its chain where a later compiler declares it as a namespace", async () => {
  const script = `interface PenUsage { readonly DRAW: number }
    declare var PenUsage: PenUsage;
    interface Pen { usage: number }`;
  project.write({ ...packageOf("pens", {}, { "index.d.ts": script }) });
  const { files, report } = read({ input: "pens" });
  expect(report.types.PenUsage?.chain).toBe("PenUsageChain");
  project.write({
    "pens/index.d.ts": files.get("index.d.ts")!,
    "later.d.ts": "declare namespace PenUsage { const DRAW: 1 }",
  });
  const paths = ["later.d.ts", "pens/index.d.ts"].map((file) => project.path(file));
  const errors = await typeCheck("7", paths, { lib: ["es2023"], skipLibCheck: false });
  expect(errors.filter(({ file }) => file === paths[1])).toEqual([]);
});

test.for([
  ["folder", { "*": ["types/*"] }, "folder/shapes/*", "folder/shapes/disc.js"],
  ["suffix", { "shapes/*": ["./types/shapes/*.d.ts"] }, "suffix/shapes/*", "suffix/shapes/disc"],
] as const)("a pattern goes by typesVersions: %s", ([name, paths, input, specifier]) => {
  const typesVersions = { "<4": { "*": ["old/*"] }, "*": paths };
  const files = {
    "types/shapes/disc.d.ts": "export class Disc { radius: number }",
    "old/shapes/gone.d.ts": "export class Gone { a: 1 }",
  };
  project.write(packageOf(name, { typesVersions }, files));
  const generated = read({ input });
  expect(Object.keys(generated.report.types)).toEqual(["Disc"]);
  expect(generated.files.get("index.d.ts")).toContain(`from "${specifier}";`);
});

test.for(["some-package", "node:http", "model.ts"])(
  "Yarn Plug'n'Play is named as the reason why %s cannot be read",
  (input) => {
    using yarn = createProject({ ".pnp.cjs": "", "model.ts": 'export { Base } from "some-package";' });
    expect(() => read({ input }, yarn.dir)).toThrow(/Plug'n'Play.*nodeLinker node-modules/);
  },
);
