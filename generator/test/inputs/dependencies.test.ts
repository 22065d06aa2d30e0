import path from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";
import { loadSource } from "../../src/inputs/load-source.js";
import { createProject, packageOf } from "../cli/command.js";

const leaf = { "index.d.ts": "export interface Leaf {}" };
const project = createProject({
  ...packageOf("peer", {}, leaf),
  ...packageOf("transitive", {}, leaf),
  ...packageOf(
    "lib",
    { peerDependencies: { peer: "1" }, dependencies: { transitive: "1" } },
    { "index.d.ts": 'import "peer";\nimport "transitive";\nexport interface Lib {}' },
  ),
  "a.ts": 'export * from "./b.js";',
  "b.ts": 'export type { Lib } from "lib";',
}).link("@types/node", path.join(workspaceRoot, "node_modules/@types/node"));
afterAll(() => project.remove());

function load(input: string) {
  const { program, entries, dependencies, directives, ...source } = loadSource({ input, out: "out" }, project.dir);
  return {
    entries: entries.map(({ specifier }) => specifier),
    dependencies: dependencies.map(({ specifier }) => specifier),
    directives,
    owned: program
      .getSourceFiles()
      .flatMap((file) => (source.owns(file) ? path.relative(project.dir, file.fileName) : [])),
  };
}

test("the output of a package may import its peers, and not its dependencies", () => {
  expect(load("lib")).toEqual({
    entries: ["lib"],
    dependencies: ["peer"],
    directives: [],
    owned: ["node_modules/lib/index.d.ts"],
  });
});

test("the output of a file may import what the user's own files import", () => {
  expect(load("a.ts")).toEqual({
    entries: ["../a.js"],
    dependencies: ["lib"],
    directives: [],
    owned: ["b.ts", "a.ts"],
  });
});

test("the output of a built-in module may import the others, by their node: names first", () => {
  const { entries, dependencies, directives } = load("node:http");
  expect({ entries, directives }).toEqual({ entries: ["node:http"], directives: [{ kind: "types", value: "node" }] });
  expect(dependencies).toEqual(expect.arrayContaining(["node:net", "net"]));
  expect(dependencies.indexOf("node:net")).toBeLessThan(dependencies.indexOf("net"));
  expect(() => load("node:htpp")).toThrow('Cannot find the module node:htpp. Did you mean "node:http"?');
});

test.for([
  ["names no global", "export declare class A { size: number }", { node: false, dom: true }],
  [
    "has a Buffer of its own",
    "interface Buffer {}\n/** Not NodeJS.Timer */\nexport interface A { data: Buffer }",
    { node: false, dom: true },
  ],
  ["names Buffer", "export interface A { data: Buffer; document: URL }", { node: true, dom: false }],
  [
    "imports a built-in module and names an element",
    'import "events";\nexport interface A { el: HTMLElement }',
    { node: true, dom: true },
  ],
] as const)("chooses the globals for a package that %s", ([name, text, expected]) => {
  const input = name.replaceAll(" ", "-");
  const { program, directives } = loadSource(
    { input, out: "out" },
    project.write(packageOf(input, {}, { "index.d.ts": text })).dir,
  );
  const dom = program.getSourceFiles().some(({ fileName }) => fileName.endsWith("/lib.dom.d.ts"));
  expect({ node: directives.some(({ value }) => value === "node"), dom }).toEqual(expected);
});

test("the compiler's libraries keep their doc comments", () => {
  const { scripts } = loadSource({ input: "lib:dom", out: "out" }, project.dir);
  expect(scripts[0]?.text).toMatch(/interface ChildNode extends Node \{\s*\/\*\*/);
});
