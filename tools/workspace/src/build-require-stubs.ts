// The last step in building the generator and the plugin. They stay ES modules, since the Node that they need can
// `require` those, but TypeScript's `module: node16` lets a CommonJS config file import only a CommonJS entry.
import { readFileSync, writeFileSync } from "node:fs";
import { type Exports, entryModules } from "./build/entries.js";
import { declarationStub, moduleStub } from "./build/require-stubs.js";

const { exports }: { exports: Exports } = JSON.parse(readFileSync("package.json", "utf8"));

for (const module of entryModules(exports)) {
  const hasDefault = /^export (default|\{[^}]*\bdefault *[,}])/m.test(readFileSync(module, "utf8"));
  writeFileSync(module.replace(/js$/, "cjs"), moduleStub(module, hasDefault));
  writeFileSync(module.replace(/js$/, "d.cts"), declarationStub(module, hasDefault));
}
