import { type Manifest, manifestOf } from "fluent-extensions/definitions";
import type { Target } from "./config/target.js";
import { AutoFluentError } from "./errors.js";
import type { Source } from "./inputs/source.js";
import type { Report } from "./model/report.js";
import { nameExtensions } from "./name/extensions.js";
import { nameLibrary } from "./name/name-library.js";
import { COMPACT_DECLARATIONS, printCompact } from "./print/compact.js";
import { printDeclarations } from "./print/declarations.js";
import { printExtendDeclarations } from "./print/extend-declarations.js";
import { printExtendJavaScript } from "./print/extend-javascript.js";
import { printJavaScript } from "./print/javascript.js";
import { printJson } from "./print/json.js";
import { buildReport } from "./print/report.js";
import { readLibrary } from "./read/read-library.js";

export interface Rendered {
  /** Text by file name, within the output folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly report: Report;
  readonly manifest: Manifest;
}

/** Reads, names and prints one output. It touches no file. */
export function render(
  source: Source,
  target: Target,
  onProgress?: (stage: string, done: number, total: number) => void,
): Rendered {
  const library = readLibrary(source, target, (done, total) => onProgress?.("reading types", done, total));
  const named = nameLibrary(library, target);
  if (named.steps.size === 0) {
    const lack =
      library.types.length === 0 ? "no class, interface or object type" : "no writable property, void method or event";
    throw new AutoFluentError(`Nothing to generate: found ${lack} in ${[target.input].flat().join(", ")}.`);
  }

  const extensions = library.classes && nameExtensions(library, library.classes, target);

  onProgress?.("printing", 0, 1);
  const entries = Object.keys(target.entries ?? {});
  const report = { ...buildReport(named, extensions), ...(entries.length > 0 && { entries }) };
  const manifest = manifestOf(library.dialect, named.steps);
  const files = new Map([
    ["index.js", printJavaScript(named, target)],
    ["index.d.ts", printDeclarations(named)],
    ["compact.js", printCompact(manifest)],
    ["compact.d.ts", COMPACT_DECLARATIONS],
    ["steps.json", `${printJson(manifest, 2)}\n`],
    ["report.json", `${printJson(report, 4)}\n`],
  ]);
  if (extensions) {
    files.set("extend.js", printExtendJavaScript(extensions));
    files.set("extend.d.ts", printExtendDeclarations(extensions));
  }
  onProgress?.("printing", 1, 1);
  return { files, report, manifest };
}
