import path from "node:path";
import { type Manifest, manifestOf } from "fluent-extensions/definitions";
import type { Declarations } from "./check/check-output.js";
import type { LeftOut } from "./check/failure.js";
import { loadWarnings } from "./check/load-warnings.js";
import { untilItCompiles } from "./check/until-it-compiles.js";
import type { Target } from "./config/target.js";
import { AutoFluentError } from "./errors.js";
import type { Source } from "./inputs/source.js";
import type { Library } from "./model/library.js";
import type { Report } from "./model/report.js";
import type { EarlierOutput } from "./name/extension-entries.js";
import { type Extensions, nameExtensions } from "./name/extensions.js";
import { type NamedLibrary, nameLibrary } from "./name/name-library.js";
import { COMPACT_DECLARATIONS, printCompact } from "./print/compact.js";
import { printDeclarations } from "./print/declarations.js";
import { printExtendDeclarations } from "./print/extend-declarations.js";
import { printExtendJavaScript } from "./print/extend-javascript.js";
import { printJavaScript } from "./print/javascript.js";
import { printJson } from "./print/json.js";
import { printingWarnings } from "./print/limit-warnings.js";
import { buildReport } from "./print/report.js";
import { suggestionsFor } from "./print/suggestions.js";
import { readLibrary } from "./read/read-library.js";

/** What a later entry needs to know about an output that has extension methods. */
export interface Extended {
  readonly out: string;
  readonly extensions: Extensions;
  /** The text of `extend.d.ts`. */
  readonly declarations: string;
}

export interface RenderOptions {
  readonly onProgress?: (stage: string, done: number, total: number) => void;
  readonly check?: boolean;
  readonly documented?: boolean;
  /** The package.json that will be written beside the output, if any. */
  readonly marker?: string;
  /** For an entry: those of the target's outputs before it that have extension methods. */
  readonly earlier?: readonly Extended[];
}

export interface Rendered {
  /** The text of each file, by its name in the output folder. */
  readonly files: ReadonlyMap<string, string>;
  /** The declaration files with doc comments, if the option `documented` is set. */
  readonly documented?: ReadonlyMap<string, string>;
  readonly report: Report;
  readonly manifest: Manifest;
  readonly leftOut: readonly LeftOut[];
  readonly warnings: readonly string[];
  readonly extended?: Extended;
  readonly suggestions: readonly string[];
}

interface Draft extends Declarations {
  readonly named: NamedLibrary;
  readonly extensions?: Extensions;
}

const inputsOf = ({ input }: Target): string => [input].flat().join(", ");

function declare(source: Source, library: Library, target: Target, earlier: readonly EarlierOutput[]): Draft {
  const named = nameLibrary(library, target);
  if (named.steps.size === 0) {
    const lack =
      library.types.length === 0 ? "no class, interface or object type" : "no writable property, void method or event";
    const [lone, ...others] = source.ownFiles.length > 0 ? [] : [target.input].flat();
    const isPackage = lone !== undefined && others.length === 0 && /^(?:@[^/]+\/)?[^/:*]+$/.test(lone);
    const hint = isPackage ? ` If its types are in other modules, name those, or a pattern such as "${lone}/**".` : "";
    throw new AutoFluentError(`Nothing to generate: found ${lack} in ${inputsOf(target)}.${hint}`);
  }
  const extensions = library.classes && nameExtensions(library, library.classes, target, earlier);
  return {
    named,
    extensions,
    index: printDeclarations(named),
    extend: extensions && printExtendDeclarations(extensions),
  };
}

function withDocs({ named, extensions }: Draft): Map<string, string> {
  const files = new Map([["index.d.ts", printDeclarations({ ...named, docs: true }).text]]);
  if (!extensions) return files;
  const documented = { ...extensions, named: { ...extensions.named, docs: true } };
  return files.set("extend.d.ts", printExtendDeclarations(documented).text);
}

/** Lets the check of an entry find the `extend.d.ts` of earlier outputs, which are not on disk yet. */
function withEarlierFiles(source: Source, earlier: readonly Extended[], marker: string | undefined): Source {
  if (earlier.length === 0) return source;
  const theirs = new Map(
    earlier.map(({ out, declarations }) => [path.posix.relative(source.out, `${out}/extend.d.ts`), declarations]),
  );
  if (marker !== undefined) theirs.set("../package.json", marker);
  return { ...source, compileOutput: (files, others) => source.compileOutput(new Map([...theirs, ...files]), others) };
}

/** Runs the stages read, name, print and check for one output, and returns its files without writing them. */
export function render(
  source: Source,
  target: Target,
  { onProgress, check = true, documented = false, marker, earlier = [] }: RenderOptions = {},
): Rendered {
  const library = readLibrary(source, documented ? { ...target, docs: true } : target, (done, total) =>
    onProgress?.("reading types", done, total),
  );
  onProgress?.("printing", 0, 1);
  const outputs = earlier.map(({ out, extensions: { steps, all } }) => ({
    folder: path.posix.relative(source.out, out),
    steps,
    classes: all,
  }));
  const draft = (): Draft => declare(source, library, target, outputs);
  const { declarations, leftOut, warnings } = check
    ? untilItCompiles(withEarlierFiles(source, earlier, marker), library, draft, {
        input: inputsOf(target),
        marker,
        onProgress,
      })
    : { declarations: draft(), leftOut: [], warnings: [] };

  const { named, extensions, index, extend } = declarations;
  const entries = Object.keys(target.entries ?? {});
  const report = { ...buildReport(named, extensions, leftOut.length), ...(entries.length > 0 && { entries }) };
  const manifest = manifestOf(library.dialect, named.steps, extensions?.steps);
  const files = new Map([
    ["index.js", printJavaScript(named, target)],
    ["index.d.ts", index.text],
    ["compact.js", printCompact(manifest)],
    ["compact.d.ts", COMPACT_DECLARATIONS],
    ["steps.json", `${printJson(manifest, 2)}\n`],
    ["report.json", `${printJson(report, 4)}\n`],
  ]);
  if (extensions && extend) {
    files.set("extend.js", printExtendJavaScript(extensions, target));
    files.set("extend.d.ts", extend.text);
  }
  onProgress?.("printing", 1, 1);
  return {
    files,
    ...(documented && { documented: withDocs(declarations) }),
    report,
    manifest,
    leftOut,
    ...(extensions && extend && { extended: { out: source.out, extensions, declarations: extend.text } }),
    suggestions: suggestionsFor(library),
    warnings: [
      ...library.warnings,
      ...printingWarnings(named),
      ...warnings,
      ...(extensions ? loadWarnings(source, target, extensions) : []),
    ],
  };
}
