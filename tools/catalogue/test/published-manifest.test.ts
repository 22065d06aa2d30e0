import { expect, test } from "vitest";
import { namesFor } from "../src/add-library/names.js";
import { manifest } from "../src/add-library/templates.js";
import { publishedManifest } from "../src/build/published-manifest.js";

const committed = manifest(namesFor("konva"), { konva: "9.1.0" });
const FILES = ["index.js", "index.d.ts", "report.json"];
const publish = (files: string[]) => publishedManifest(committed, new Set(files), () => "1.2.3");

test("the published manifest has flat paths, real ranges and nothing of the workspace", () => {
  const published = publish(FILES);
  expect(published).toMatchObject({
    sideEffects: false,
    exports: { ".": { types: "./index.d.ts", default: "./index.js" }, "./report.json": "./report.json" },
    dependencies: { "fluent-extensions": "^1.2.3" },
    peerDependencies: { konva: "^9.1.0" },
  });
  expect(JSON.stringify(published)).not.toMatch(/workspace|generated|scripts|devDependencies|publishConfig|extend/);
});

test("extend is exported, and is the one file with side effects", () => {
  expect(publish([...FILES, "extend.js", "extend.d.ts"])).toMatchObject({
    sideEffects: ["./extend.js"],
    exports: { "./extend": { types: "./extend.d.ts", default: "./extend.js" } },
  });
});

test("an export that is not generated is refused", () => {
  expect(() => publish(FILES.slice(0, 2))).toThrow("konva.autofluent exports ./generated/report.json");
});
