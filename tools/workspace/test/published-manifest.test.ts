import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { namesFor } from "../src/add-library/names.js";
import { manifest } from "../src/add-library/manifest.js";
import { exportsFor } from "../src/build/entries.js";
import { publishedManifest } from "../src/build/published-manifest.js";

const modules = (...names: string[]) => names.flatMap((name) => [`${name}.js`, `${name}.d.ts`]);

function publish(files: string[], effects?: string[]) {
  using folder = createScratch({
    "package.json": manifest(namesFor("konva"), { pins: { konva: "9.1.0" }, oldest: {} }, files),
    "node_modules/fluent-extensions/package.json": { version: "1.2.3" },
  });
  return publishedManifest(folder.dir, exportsFor(files), effects);
}

test("the entries are the generated modules and reports, in subfolders too", () => {
  const data = ["report.json", "rules.json", "steps.json", "addons/report.json", "addons/steps.json"];
  const exports = exportsFor(
    [...modules("index", "compact", "addons/index", "addons/compact"), ...data],
    "./generated",
  );
  expect(Object.keys(exports)).toEqual([
    ".",
    "./addons",
    "./addons/compact",
    "./addons/report.json",
    "./compact",
    "./report.json",
    "./rules.json",
    "./package.json",
  ]);
  expect(exports["./addons"]).toEqual({
    types: "./generated/addons/index.d.ts",
    default: "./generated/addons/index.js",
  });
});

test("the published manifest has flat paths, real ranges and nothing of the workspace", () => {
  const published = publish([...modules("index", "addons/index"), "report.json"]);
  expect(published).toMatchObject({
    sideEffects: false,
    exports: { ".": { types: "./index.d.ts", default: "./index.js" }, "./report.json": "./report.json" },
    types: "./index.d.cts",
    typesVersions: { "*": { addons: ["./addons/index.d.cts"] } },
    dependencies: { "fluent-extensions": "^1.2.3" },
    peerDependencies: { konva: "^9.1.0" },
  });
  expect(JSON.stringify(published)).not.toMatch(/workspace|generated|scripts|devDependencies|publishConfig|extend/);
});

test("extend is the one entry with side effects, and the one for which require never gives the ES module", () => {
  const { sideEffects, exports = {} } = publish(modules("index", "extend"), ["./extend.js"]);
  expect(sideEffects).toEqual(["./extend.js", "./extend.cjs"]);
  expect(Object.keys(exports["."] ?? {})).toEqual(["module-sync", "module", "require", "types", "default"]);
  expect(Object.keys(exports["./extend"] ?? {})).toEqual(["require", "types", "default"]);
});
