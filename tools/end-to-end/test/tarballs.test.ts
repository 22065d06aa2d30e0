import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { typeCheck } from "@autofluent/testing/compilers";
import { type Dependencies, install, installedVersion, pack, packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch, type Scratch } from "@autofluent/testing/scratch";
import { generate } from "autofluent";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const fixtures = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`fixtures/${name}`, import.meta.url))]));

const tested = (owner: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, installedVersion(owner, name)]));

/** As an input, a package gives the steps that it has itself. */
function expectToBeAnInput(project: Scratch): void {
  const { files } = generate(
    { input: "ws.autofluent", out: "chains", extend: true },
    { cwd: project.dir, check: false },
  );
  expect(files.get("steps.json")).toBe(
    readFileSync(join(packageFolder("ws.autofluent"), "generated/steps.json"), "utf8"),
  );
}

const store = createScratch();
let dependencies: Dependencies;

beforeAll(async () => {
  dependencies = {
    ...(await pack(store, ["fluent-extensions", "three.autofluent", "dom.autofluent", "ws.autofluent"])),
    ...tested("three.autofluent", "three", "@types/three"),
    ...tested("ws.autofluent", "ws", "@types/ws", "@types/node"),
  };
});
afterAll(() => store.remove());

describe("an npm project outside the checkout", () => {
  const project = createScratch(fixtures("sun.ts", "echo.ts"));
  const node = (...args: string[]) => run(process.execPath, args, { cwd: project.dir, env: { FORCE_COLOR: "0" } });

  beforeAll(async () => {
    await install(project, dependencies);
    const files = [project.path("sun.ts"), project.path("echo.ts")];
    expect(await typeCheck("7", files, { noEmit: false, types: ["node"], skipLibCheck: false })).toEqual([]);
  });
  afterAll(() => project.remove());

  test("sets up a light in a real three.js scene", async () => {
    expect(await node("sun.js")).toBe("sun\ntrue 50 5,10,7,1 true\n");
  });

  test("runs a ws echo server", async () => {
    expect(await node("echo.js")).toBe("hello\n");
  });

  test("can give a package to the generator", () => expectToBeAnInput(project));

  test("can require a package", async () => {
    const script = 'require("three.autofluent").fluent({}).name("a").$value.name';
    expect(await node("--input-type=commonjs", "--print", script)).toBe("a\n");
  });
});

describe("a pnpm project with declaration and exactOptionalPropertyTypes", () => {
  const project = createScratch(fixtures("library.ts", "use-library.ts"));

  beforeAll(async () => {
    await install(project, dependencies, "pnpm");
    // The core is a direct dependency here only so that its tarball is used. A user's project cannot import it.
    rmSync(project.path("node_modules/fluent-extensions"));
  });
  afterAll(() => project.remove());

  test("can give a package to the generator", () => expectToBeAnInput(project));

  test.each(["5.9", "7"] as const)("exports functions that return chains, on TypeScript %s", async (compiler) => {
    const strict = { exactOptionalPropertyTypes: true, types: ["node"] };
    const emit = { noEmit: false, declaration: true, rootDir: project.dir, outDir: project.path("out") };
    expect(await typeCheck(compiler, [project.path("library.ts")], { ...strict, ...emit })).toEqual([]);
    expect(project.read("out/library.d.ts")).not.toMatch(/node_modules|fluent-extensions|\bany\b/);
    expect(await typeCheck("7", [project.path("use-library.ts")], strict)).toEqual([]);
  });
});
