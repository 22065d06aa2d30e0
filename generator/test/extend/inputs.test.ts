import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";
import { packageOf } from "../cli/command.js";
import { createProject, evaluate, extend } from "./project.js";

const lamp = "export class Lamp { watts = 40; toggle() { this.watts = 0; } }\n";

test("each kind of module is merged into, and its constructors are found", async () => {
  using project = createProject({
    "lamp.js": lamp.replace("export", "export default"),
    ...packageOf(
      "assigned",
      {},
      {
        "index.d.ts":
          "declare class App { port: number } declare namespace App { class Route { path: string } } export = App;",
        "index.js": "module.exports = Object.assign(class {}, { Route: class {} });",
      },
    ),
    ...packageOf(
      "ambient",
      {},
      {
        "index.d.ts": 'declare module "ambient" { export class Pen { ink: string } }',
        "index.js": "module.exports = (() => ({ Pen: class {} }))();",
      },
    ),
    "globals.d.ts":
      "declare namespace Studio { class Easel { height: number } } declare class Absent { gone: boolean }",
    "studio.js": "Object.assign(globalThis, { Studio: { Easel: class {} } });",
    "use.ts": `import "./studio.js";
      import "./out/extend.js";
      import ambient from "ambient";
      import App from "assigned";
      import Lamp from "./lamp.js";
      export const all = [
        new Lamp().withWatts(60), new App().withPort(80), new App.Route().withPath("/"), new ambient.Pen().withInk("red"), new Studio.Easel().withHeight(2),
      ];`,
  });
  const { report } = extend(project, { input: ["lamp.js", "assigned", "ambient", "globals.d.ts"] });
  expect(report.extensions?.skippedClasses).toEqual({});
  for (const compiler of compilers) {
    const options = { skipLibCheck: false, allowJs: true, lib: ["es2022"] };
    expect(await typeCheck(compiler, [project.path("use.ts")], options)).toEqual([]);
  }
  expect(await evaluate(project, "use.all")).toEqual([
    { watts: 60 },
    { port: 80 },
    { path: "/" },
    { ink: "red" },
    { height: 2 },
  ]);
});

test("an input that imports its own extension methods gives the same output again", () => {
  using project = createProject({ "lamp.ts": `${lamp} export type Settings = Partial<Lamp>;` });
  const first = extend(project, { input: "lamp.ts" });
  project.write({ "lamp.ts": `import "./out/extend.js"; ${project.read("lamp.ts")}` });
  expect(extend(project, { input: "lamp.ts" }).files).toEqual(first.files);
});

test("a subpath is imported only if the target names it", () => {
  const exports = { ".": "./index.js", "./server": "./server.js" };
  const files = { "index.d.ts": "export class A { a: 1 }", "server.d.ts": "export class B { b: 1 }" };
  using project = createProject(packageOf("split", { type: "module", exports }, files));
  const { files: unasked, report } = extend(project, { input: "split" });
  expect(unasked.get("extend.js")).not.toContain("split/server");
  expect(report.extensions?.skippedClasses).toEqual({
    B: "exported only by split/server, which is not among the inputs",
  });
  expect(extend(project, { input: ["split", "split/server"] }).files.get("extend.js")).toContain('from "split/server"');
});

test.each([
  [{}, ["doToggle", "withWatts"]],
  [{ prefixes: { setter: "having", do: "then" } }, ["havingWatts", "thenToggle"]],
  [{ prefixes: { do: "" } }, ["doToggle", "withWatts"]],
  [
    {
      rename: [
        { property: "watts", to: "power" },
        { method: "toggle", to: "flip" },
      ],
    },
    ["flip", "withPower"],
  ],
  [{ extend: { exclude: ["Lamp.with*"] } }, ["doToggle"]],
])("the target %j gives the steps %j", (target, steps) => {
  using project = createProject({ "lamp.ts": lamp });
  expect(extend(project, { input: "lamp.ts", ...target }).report.extensions?.classes.Lamp?.steps).toEqual(steps);
});

test("an excluded class keeps its chain, and an exclusion that matches nothing is an error", () => {
  using project = createProject({ "lamp.ts": `${lamp} export class Desk extends Lamp {}` });
  const { report } = extend(project, { input: "lamp.ts", extend: { exclude: ["Lamp"] } });
  expect(Object.keys(report.types)).toEqual(["Desk", "Lamp"]);
  expect(report.extensions).toEqual({
    classes: { Desk: { steps: ["doToggle", "withWatts"] } },
    skippedClasses: { Lamp: "excluded by the target" },
    skippedClassCodes: { Lamp: "excluded" },
  });
  expect(() => extend(project, { input: "lamp.ts", extend: { exclude: ["Lump"] } })).toThrow('extend.exclude "Lump"');
});

test.each([
  ["options.ts", /^Nothing to extend: options.ts has no class/],
  ["lib:es2015.collection", /^Nothing to extend: .*Map: a built-in of the language/],
])("%s has nothing to extend, and the error says so", (input, message) => {
  using project = createProject({ "options.ts": "export interface Options { port: number }" });
  expect(() => extend(project, { input })).toThrow(message);
});

test("a class whose type parameter extends any is extended under skipLibCheck, but not for a package", async () => {
  using project = createProject({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { skipLibCheck: true, lib: ["es2022"], types: [] } },
    ...packageOf(
      "bags",
      { type: "module", main: "index.js" },
      {
        "index.d.ts": "export class Bag<Item = string, Owner extends any = any> { item: Item; give(to: Owner): void }",
        "index.js": "export class Bag {}",
      },
    ),
    "use.ts": `import "./out/extend.js";
      import { Bag } from "bags";
      export const bag = new Bag<number, Date>().withItem(1);
      // @ts-expect-error: the method takes the class's type argument.
      export const wrong = () => bag.doGive("me");`,
  });
  expect(extend(project, { input: "bags" }, true).leftOut).toEqual([]);
  for (const compiler of compilers) {
    expect(await typeCheck(compiler, [project.path("use.ts")], { lib: ["es2022"] })).toEqual([]);
  }
  expect(await evaluate(project, "use.bag")).toEqual({ item: 1 });

  project.write({ "package.json": { name: "bags.autofluent", type: "module" } });
  expect(() => extend(project, { input: "bags" })).toThrow("only under skipLibCheck");
});
