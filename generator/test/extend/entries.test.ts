// A target whose entries have extension methods too. All are in one project, so that each compiler runs once.
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { tryRun } from "@autofluent/testing/run";
import { readExtensions, statementText } from "fluent-extensions/definitions";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { packageOf } from "../cli/command.js";
import { createProject, evaluate, extend } from "./project.js";

const exports = Object.fromEntries(
  ["", "/gpu", "/extras", "/server"].map((path) => [`.${path}`, `.${path || "/index"}.js`]),
);
const project = createProject({
  "package.json": { type: "module" },
  ...packageOf(
    "stage",
    { type: "module", exports },
    {
      "actor.d.ts": `export class Actor { name: string; Url: string; readonly at: { set(x: number): void } }`,
      "actor.js": "export class Actor { at = { set(x) { this.x = x; } }; }",
      "index.d.ts": 'export * from "./actor.js";',
      "index.js": 'export * from "./actor.js";',
      // Alone, this entry would give `withUrl` to `url`, and keep `setAt` from `Actor`.
      "extras.d.ts": `import { Actor } from "./index.js";
        export class Link extends Actor { url: string; depth: number }
        export class Ghost extends Actor { setAt(x: number): this }`,
      "extras.js": `import { Actor } from "./index.js";
        export class Link extends Actor {}
        export class Ghost extends Actor { setAt() { return this; } }`,
      // A second module for the same class, which it augments.
      "gpu.d.ts": `export * from "./actor.js"; declare module "./actor.js" { interface Actor { shader: string } }`,
      "gpu.js": 'export * from "./actor.js";',
      "server.d.ts": "export class Host { url: string; port: number }",
      "server.js": "export class Host {}",
    },
  ),
  "use.ts": `import "./out/gpu/extend.js";
    import "./out/extras/extend.js";
    import "./out/server/extend.js";
    import { Ghost, Link } from "stage/extras";
    import { Actor } from "stage/gpu";
    import { Host } from "stage/server";
    export const made = [
      new Actor().withName("a").setAt(1).withShader("s"),
      new Link().withUrl("u").withDepth(2).setAt(3).withShader("t"),
      new Ghost().setAt(4).withName("g"),
      new Host().withPort(80),
    ];
    // @ts-expect-error: the main output has given this name to \`Url\`, which a host lacks.
    export const taken = () => new Host().withUrl("u");`,
});
afterAll(() => project.remove());

const main = { input: "stage", subpaths: false };
const entries = {
  extras: { input: ["stage", "stage/extras"], extend: true },
  gpu: { input: ["stage/gpu"], extend: true },
  server: { input: "stage/server", extend: true },
  remote: { input: ["stage", "stage/extras"], extend: { compiledOnly: true } },
};
const { files, leftOut } = extend(project, { ...main, entries }, true);
const methodsOf = (entry: string) => {
  const steps = readExtensions(JSON.parse(files.get(`${entry}steps.json`) ?? "")) ?? [];
  return Object.fromEntries(Array.from(steps, ([name, [statement]]) => [name, statementText(statement)]));
};

test.each(compilers)("TypeScript %s accepts the entries together", async (compiler) => {
  expect(await typeCheck(compiler, [project.path("use.ts")], { skipLibCheck: false, lib: ["es2022"] })).toEqual([]);
});

test("each method runs its statement, and a class's own method wins", async () => {
  expect(await evaluate(project, "use.made")).toEqual([
    { name: "a", at: { x: 1 }, shader: "s" },
    { Url: "u", depth: 2, at: { x: 3 }, shader: "t" },
    { name: "g", at: {} },
    { port: 80 },
  ]);
  expect(leftOut).toEqual([]);
});

test("an entry has the methods of the outputs that it builds on, and they mean the same", () => {
  expect(methodsOf("extras/")).toEqual({ ...methodsOf(""), doSetAt: "o.setAt(...args)", withDepth: "o.depth = value" });
  expect(methodsOf("remote/")).toEqual(methodsOf("extras/"));
  expect(files.get("extras/extend.d.ts")).not.toContain("withName");
});

test("an entry loads another output only if they share a class", () => {
  const imports = (entry: string) => files.get(`${entry}/extend.js`)?.match(/(?<=^import ")[^"]+/gm) ?? [];
  expect(["extras", "gpu", "server"].map(imports)).toEqual([["../extend.js"], ["../extend.js"], []]);
});

test("importing an entry that works only when compiled throws an error that names the option", async () => {
  const { status, stderr } = await tryRun(process.execPath, [project.path("out/remote/extend.js")]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Error: The extension methods for stage, stage\/extras .* `extensions` option of unplugin/m);
});

test("an output's own package.json keeps bundlers from dropping an entry's extend.js", () => {
  using other = createProject({ "package.json": {}, "lamp.ts": "export class Lamp { watts = 0 }" });
  const generated = extend(other, { input: "lamp.ts", entries: { more: { input: "lamp.ts", extend: true } } }, true);
  expect(JSON.parse(generated.files.get("package.json") ?? "").sideEffects).toEqual([
    "./extend.js",
    "./more/extend.js",
  ]);
});

test("an output from several packages has the methods of all, and warns of one that cannot be loaded", async () => {
  const rules = { generator: "autofluent", format: 1, ...main, entries };
  project.write({
    ...packageOf(
      "stage.autofluent",
      { exports: { "./rules.json": "./rules.json" } },
      { "rules.json": JSON.stringify(rules) },
    ),
    "prop.js": 'import { Actor } from "stage"; export class Prop extends Actor { weight = 0 }',
    "several.js": `import "./several/extend.js"; import { Host } from "stage/server"; import { Prop } from "./prop.js";
      console.log(JSON.stringify([new Prop().withName("p").withWeight(1), new Host().withPort(1)]));`,
  });
  const several = (input: string[]) =>
    generate({ input, out: "several", extend: true }, { cwd: project.dir, check: false });
  const generated = several(["stage.autofluent", "stage.autofluent/server", "prop.js"]);
  project.write(Object.fromEntries(Array.from(generated.files, ([name, text]) => [`several/${name}`, text])));
  const { stdout } = await tryRun(process.execPath, [project.path("several.js")]);
  expect(JSON.parse(stdout)).toEqual([{ at: {}, name: "p", weight: 1 }, { port: 1 }]);
  expect(generated.warnings).toEqual([]);
  expect(several(["stage.autofluent/remote", "prop.js"]).warnings).toEqual([
    expect.stringContaining("`extensions` option"),
  ]);
});
