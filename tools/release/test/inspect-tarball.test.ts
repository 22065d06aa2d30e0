import { readFileSync } from "node:fs";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { inspectTarball } from "../src/rehearsal/inspect-tarball.js";

const entry = { types: "./dist/index.d.ts", default: "./dist/index.js" };
const manifest = { name: "lib", version: "1.0.0", license: "MIT", type: "module", exports: { ".": entry } };
const sound = {
  "package.json": manifest,
  "README.md": "Text",
  LICENSE: "Text",
  NOTICE: "Text",
  "dist/index.js": "export const a = 1;",
  "dist/index.d.ts": "export declare const a: 1;",
};

async function problemsOf(files: object): Promise<string[]> {
  using project = createScratch({ ...sound, ...files });
  await run("npm", ["pack"], { cwd: project.dir });
  return inspectTarball(new Uint8Array(readFileSync(project.path("lib-1.0.0.tgz"))), ["LICENSE", "NOTICE"]);
}

test("a sound tarball has no problem", async () => {
  expect(await problemsOf({})).toEqual([]);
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
