// One story, in a small copy of the workspace that is not a git repository: the tests depend on their order.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { tryRun } from "@autofluent/testing/run";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readManifest } from "../src/manifest.js";
import { Snapshot } from "../src/snapshot.js";
import { copyWorkspace } from "./copy-workspace.js";

const LIBRARY = "@mapbox/point-geometry";
const NAME = "mapbox-point-geometry.autofluent";
const FOLDER = `packages/${NAME}`;

// The generator and the core come built and the rest stays behind, so `npm test` is about the new package alone.
const copy = copyWorkspace(
  /^(examples|generator\/src|packages\/(?!fluent-extensions).*|packages\/[^/]+\/src|tools\/(?!workspace|testing)[^.]*|.*\/test)$/,
);
afterAll(() => copy.remove());

async function inCopy(command: string, ...args: string[]) {
  const { status, stdout, stderr } = await tryRun(command, args, { cwd: copy.dir, env: { FORCE_COLOR: undefined } });
  return { status, output: stdout + stderr, lastLine: stdout.trimEnd().split("\n").at(-1) };
}

const npm = (...args: string[]) => inCopy("npm", ...args);

/** The script behind an npm command, without the install that goes before it. */
const script = (name: string, ...args: string[]) =>
  inCopy(process.execPath, "--import=tsx", `tools/workspace/src/${name}.ts`, ...args);

function dropScripts(folder: string, ...unwanted: string[]): void {
  const manifest = readManifest(copy.path(folder));
  const scripts = Object.fromEntries(
    Object.entries(manifest.scripts ?? {}).filter(([name]) => !unwanted.includes(name)),
  );
  copy.write({ [`${folder}/package.json`]: { ...manifest, scripts } });
}

beforeAll(async () => {
  dropScripts(".", "prepare");
  for (const folder of ["generator", "packages/fluent-extensions", "tools/workspace", "tools/testing"]) {
    dropScripts(folder, "regenerate", "build", "test");
  }
  // A package and a tool that depends on the whole catalogue, which is that package.
  copy.write({
    "packages/old.autofluent/package.json": { name: "old.autofluent", version: "1.0.0" },
    "tools/survey/package.json": {
      name: "survey",
      private: true,
      devDependencies: { "old.autofluent": "workspace:*" },
    },
  });
  const installed = await tryRun("pnpm", ["install", "--no-frozen-lockfile", "--prefer-offline"], { cwd: copy.dir });
  expect(installed).toMatchObject({ status: 0 });
});

test("a library that gives no chains leaves nothing behind", async () => {
  const before = new Snapshot(
    ["pnpm-lock.yaml", ".changeset", "tools/survey/package.json"].map((path) => copy.path(path)),
  );
  const { status, output } = await script("add-library", "left-pad@1.3.0");
  expect(output).toContain("Could not generate chains for left-pad");
  expect(output).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
  expect(before.changes()).toEqual([]);
  expect(existsSync(copy.path("packages/left-pad.autofluent"))).toBe(false);
});

test("a scoped library whose types are in @types gets a whole package", async () => {
  expect(await npm("run", "add-library", "--", `${LIBRARY}@0.1.0`)).toMatchObject({ status: 0 });
  expect(readManifest(copy.path(FOLDER)).peerDependencies).toEqual({
    [LIBRARY]: "^0.1.0",
    "@types/mapbox__point-geometry": expect.stringMatching(/^\^0\.1\./),
  });
  expect(readManifest(copy.path(FOLDER)).peerDependenciesMeta).toEqual({
    "@types/mapbox__point-geometry": { optional: true },
  });
  expect(readManifest(copy.path(FOLDER)).exports).toHaveProperty([".", "default"], "./generated/index.js");
  expect(copy.read(`${FOLDER}/README.md`)).toContain("fluent(new Point(1, 2)).x(3)");
  expect(readdirSync(copy.path(FOLDER, "test")).sort()).toEqual(["package.test.ts", "scenario.ts", "types"]);
  expect(copy.read(".changeset/add-mapbox-point-geometry-autofluent.md")).toContain(`"${NAME}": major`);
  expect(readManifest(copy.path("tools/survey")).devDependencies).toHaveProperty([NAME]);
});

test.each([
  [LIBRARY, `${LIBRARY} is in the catalogue already, as ${NAME}.`],
  ["left-pad@99", "The registry has no left-pad@99."],
])("adding %s is refused", async (library, message) => {
  expect(await script("add-library", library)).toMatchObject({ status: 1, output: expect.stringContaining(message) });
});

test("npm test then passes", async () => {
  const { status, output, lastLine } = await npm("test", "--", NAME);
  expect([status, lastLine], output).toEqual([0, "4 passed, 0 failed"]);
});

test("it refuses to test a package that does not exist", async () => {
  expect(await script("verify", "nothing")).toMatchObject({
    status: 1,
    output: "No package with tests is named nothing.\n",
  });
});

test("it fails when a target has changed", async () => {
  const target = `${FOLDER}/autofluent.config.ts`;
  const original = copy.read(target);
  copy.write({ [target]: original.replace("out:", 'suffix: "Steps", out:') });
  const stale = expect.stringContaining(`${FOLDER}/generated/index.d.ts is out of date`);
  expect(await script("verify")).toMatchObject({ status: 1, output: stale });
  copy.write({ [target]: original });
});

const EDITED = `${FOLDER}/generated/index.js`;

test("with a warm cache, it fails on edited and on stray generated code, and leaves both", async () => {
  const stray = `${FOLDER}/generated/old.js`;
  copy.write({ [EDITED]: `${copy.read(EDITED)}// edited\n`, [stray]: "" });
  const { status, output, lastLine } = await script("verify");
  expect(output).toContain(`${EDITED} is out of date`);
  expect(output).toContain(`${stray} is not generated from anything`);
  expect([status, lastLine]).toEqual([1, "0 passed, 2 failed"]);
  expect(copy.read(EDITED)).toContain("// edited");
  rmSync(copy.path(stray));
});

test("npm start regenerates, and prints the table", async () => {
  copy.write({ "packages/old.autofluent/generated/report.json": { totals: { types: 1000, members: 0, skipped: 0 } } });
  const { status, output } = await npm("start");
  expect(output).toMatch(/^Package +Types +Members +Skips\nmapbox\S+ +1 +\d+ +\d+\nold\S+ +1,000 .*\nTotal +1,001 /m);
  expect(status).toBe(0);
  expect(copy.read(EDITED)).not.toContain("// edited");
});
