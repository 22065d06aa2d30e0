// The core's `build` script: writes what is published into dist/, which is generated/ with CommonJS beside it.
// The generator depends on the core, so this must not import the generator.
import { readFileSync } from "node:fs";
import { commonJsModules } from "./build/commonjs.js";
import { entryModules } from "./build/entries.js";
import { listFiles, readFiles, replaceFolder } from "./build/folders.js";
import { publishedManifest } from "./build/published-manifest.js";
import { publishedReadme } from "./build/published-readme.js";
import { sharedDeclarations } from "./build/require-stubs.js";
import { printJson, readManifest } from "./manifest.js";

const { exports = {} } = readManifest(".");
const code = listFiles("generated").map((name) => `generated/${name}`);
const files = readFiles(".", [...code, "LICENSE", "CHANGELOG.md"]);

replaceFolder("dist", [
  ...files,
  ...commonJsModules(files),
  ...sharedDeclarations(entryModules(exports)),
  ["README.md", publishedReadme(readFileSync("README.md", "utf8"), ".")],
  ["package.json", printJson(publishedManifest(".", exports))],
]);
