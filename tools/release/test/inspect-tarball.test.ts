import { readFileSync } from "node:fs";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { inspectTarball } from "../src/rehearsal/inspect-tarball.js";

const esm = { types: "./dist/index.d.ts", default: "./dist/index.js" };
const cjs = { types: "./dist/index.d.cts", default: "./dist/index.cjs" };
const base = { name: "lib", version: "1.0.0", license: "MIT", type: "module" };
const manifest = { ...base, main: cjs.default, exports: { ".": { require: cjs, ...esm } } };
const valid = {
  "package.json": manifest,
  "README.md": "Text",
  LICENSE: "Text",
  NOTICE: "Text",
  "dist/index.js": "export const a = 1;",
  "dist/index.d.ts": "export declare const a: 1;",
  "dist/index.cjs": "exports.a = 1;",
  "dist/index.d.cts": "export declare const a: 1;",
};

async function problemsOf(files: object): Promise<string[]> {
  using project = createScratch({ ...valid, ...files });
  await run("npm", ["pack"], { cwd: project.dir });
  return inspectTarball(new Uint8Array(readFileSync(project.path("lib-1.0.0.tgz"))), ["LICENSE", "NOTICE"]);
}

test("a valid tarball has no problem", async () => {
  expect(await problemsOf({})).toEqual([]);
});

test("a package that CommonJS cannot use is found, in both of its modes", async () => {
  expect(await problemsOf({ "package.json": { ...base, exports: { ".": esm } } })).toEqual([
    expect.stringMatching(/NoResolution.*node10/),
    expect.stringMatching(/CJSResolvesToESM.*node16-cjs/),
  ]);
});

test("each check finds its fault", async () => {
  const problems = await problemsOf({
    "package.json": { ...manifest, scripts: {}, bin: { lib: "./bin/missing.js" } },
    NOTICE: "",
    "autofluent.config.ts": "",
    "dist/a.test.js": "",
    "dist/index.d.ts": 'export { a } from "./missing.js";',
  });
  expect(problems).toEqual([
    "NOTICE is missing",
    "dist/a.test.js is of no use to users",
    "autofluent.config.ts is of no use to users",
    "package.json has scripts",
    expect.stringMatching(/^publint: .*missing\.js/),
    expect.stringMatching(/^Are the Types Wrong: .*InternalResolutionError/),
    expect.stringMatching(/^Are the Types Wrong: .*InternalResolutionError/),
  ]);
});
