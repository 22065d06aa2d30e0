// An output among the sources that it is made from.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { type Compiler, compilerFolder } from "@autofluent/testing/compilers";
import { run, tryRun } from "@autofluent/testing/run";
import { type Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { bin, createProject } from "./command.js";

const sources = {
  "src/install.ts": `import { EventEmitter } from "node:events";
    export default class Bell extends EventEmitter<{ ring: [times: number] }> {
      pitch = 440;
      ring(times: number): void { this.emit("ring", times); }
    }`,
  "src/main.ts": `import "./chains/extend.js";
    import { fluent as compact } from "./chains/compact.js";
    import { type BellChain, fluent } from "./chains/index.js";
    import Bell from "./install.js";
    export interface Tower { chain?: BellChain }
    const log: number[] = [];
    const Class: typeof Bell = Bell;
    const bell: Bell = fluent(new Class()).whenRing((times) => log.push(times)).doRing(1).$value;
    compact(bell).doRing(2);
    log.push(bell.withPitch(220).doRing(3).pitch);
    console.log(log.join());
    // @ts-expect-error
    export const wrong = (): unknown => fluent(bell).pitch("high");`,
};

/** Node's types would take most of each build's time. */
const withoutNode = {
  ...sources,
  "src/globals.d.ts": "declare const console: { log(text: string): void };",
  "src/install.ts": `export default class Bell {
      pitch = 440;
      #handlers: ((times: number) => void)[] = [];
      on(event: "ring", handler: (times: number) => void): void { if (event) this.#handlers.push(handler); }
      ring(times: number): void { for (const handler of this.#handlers) handler(times); }
    }`,
};

const withNode = (project: Scratch) =>
  project.link("@types/node", path.join(workspaceRoot, "node_modules/@types/node"));

function write(project: Scratch, out = "src/chains") {
  const { files, leftOut, warnings } = generate({ input: "src", out, extend: true }, { cwd: project.dir });
  expect({ leftOut, warnings }).toEqual({ leftOut: [], warnings: [] });
  for (const [name, text] of files) project.write({ [`${out}/${name}`]: text });
  return files;
}

test("the second run gives what the first did, although an input imports the output", () => {
  using project = withNode(createProject(sources));
  const first = write(project);
  expect(first.get("index.d.ts")).toContain('/// <reference types="node" />');
  expect(write(project)).toEqual(first);
});

test("further entries settle too, although each one's input names the other's chains", () => {
  using project = createProject({
    "tsconfig.json": { compilerOptions: { lib: ["es2022"] } },
    "src/car.ts":
      'import type { VanChain } from "./chains/vans/index.js";\nexport class Car { tow(van: VanChain): void {} }',
    "src/van.ts":
      'import type { CarChain } from "./chains/index.js";\nexport class Van { load(car: CarChain): void {} }',
  });
  const target = { input: "src/car.ts", out: "src/chains", entries: { vans: { input: "src/van.ts" } } };
  const { files, leftOut } = generate(target, { cwd: project.dir });
  expect(leftOut).toEqual([]);
  expect(files.get("vans/index.js")).toContain("doLoad(");
  for (const [name, text] of files) project.write({ [`src/chains/${name}`]: text });
  expect(generate(target, { cwd: project.dir }).files).toEqual(files);
});

test("--watch runs once for each change, and not for its own output", async () => {
  using project = createProject(withoutNode);
  const args = [bin, "generate", "src", "--out", "src/made/chains", "--watch", "--json"];
  project.write({
    "src/main.ts": sources["src/main.ts"].replaceAll("./chains", "./made/chains").replace(/.*extend.js";/, ""),
  });
  const child = spawn(process.execPath, args, { cwd: project.dir, stdio: ["ignore", "pipe", "ignore"] });
  let log = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => (log += text));
  const runs = () =>
    log
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line).outputs[0].files["index.js"]);
  try {
    await expect.poll(runs).toEqual(["create"]);
    // Long enough for the watcher to look a few times. A run that it started would come before the next.
    await setTimeout(1000);
    project.write({ "src/rope.ts": "export class Rope { length = 1 }" });
    await expect.poll(() => runs().length).toBeGreaterThan(1);
    expect(runs()).toEqual(["create", "update"]);
  } finally {
    if (child.kill()) await once(child, "exit");
  }
});

test("a file that exports a class and imports extend.js gets a warning", () => {
  using project = createProject({ "src/lamp.ts": 'import "./chains/extend.js";\nexport class Lamp { watts = 1 }' });
  expect(
    generate({ input: "src", out: "src/chains", extend: true }, { cwd: project.dir, check: false }).warnings,
  ).toEqual([expect.stringContaining("src/lamp.ts imports extend.js, which imports it back for Lamp.")]);
});

const strictest = {
  strict: true,
  noUnusedLocals: true,
  declaration: true,
  isolatedDeclarations: true,
  skipLibCheck: true,
};

test.for<[string, Compiler, object]>([
  ["module", "7", { module: "nodenext", verbatimModuleSyntax: true, erasableSyntaxOnly: true }],
  ["commonjs", "7", { module: "nodenext" }],
  [
    "commonjs",
    "5.9",
    {
      module: "commonjs",
      moduleResolution: "node10",
      esModuleInterop: true,
      paths: { "fluent-extensions/*": ["./node_modules/fluent-extensions/generated/*"] },
      resolveJsonModule: true,
    },
  ],
])("plain tsc builds it in a %s package on TypeScript %s", async ([type, compiler, options]) => {
  const compilerOptions = {
    ...strictest,
    ...options,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    rootDir: "src",
    outDir: "dist",
  };
  using project = createProject({
    ...withoutNode,
    "package.json": { type },
    "tsconfig.json": { compilerOptions, include: ["src"] },
  });
  const files = write(project);
  const tsc = await tryRun(process.execPath, [path.join(compilerFolder(compiler), "bin/tsc")], { cwd: project.dir });
  expect(tsc).toMatchObject({ status: 0, stdout: "" });
  expect((await run(process.execPath, [project.path("dist/main.js")])).trim()).toBe("1,2,3,220");
  expect(JSON.parse(project.read("dist/chains/steps.json"))).toEqual(JSON.parse(files.get("steps.json")!));
  expect(project.read("dist/chains/index.d.ts")).toContain("interface BellChain");
  expect(existsSync(project.path("src/chains/index.js"))).toBe(true);
  if (type === "module") expect(write(project)).toEqual(files);
});

test.for([
  ["has no outDir", {}, "src/chains", false],
  ["emits nothing", { outDir: "dist", noEmit: true }, "src/chains", false],
  ["has its sources beside the output", { outDir: "dist" }, "chains", false],
  ["has its sources around the output", { outDir: "dist" }, "src/chains", true],
] as const)("whether a project that %s gets TypeScript sources", ([, options, out, expected]) => {
  const tsconfig = { compilerOptions: { ...options, lib: ["es2022"] } };
  using project = createProject({ "tsconfig.json": tsconfig, "src/lamp.ts": "export class Lamp { watts = 1 }" });
  expect(generate({ input: "src", out }, { cwd: project.dir, check: false }).files.has("index.ts")).toBe(expected);
});
