import path from "node:path";
import type { Manifest } from "fluent-extensions/definitions";
import type { LeftOut } from "./check/failure.js";
import { entryTargets } from "./config/entries.js";
import type { Target } from "./config/target.js";
import { validateTarget } from "./config/validate.js";
import { AutoFluentError, isStackOverflow } from "./errors.js";
import { type LoadOptions, loadSource } from "./inputs/load-source.js";
import type { Report } from "./model/report.js";
import { realPath } from "./paths.js";
import { type Extended, render } from "./pipeline.js";
import { publishedRules } from "./write/published-rules.js";
import { sourcesFor } from "./write/sources.js";
import { type Surroundings, surroundingsOf } from "./write/surroundings.js";

export interface GenerateOptions {
  /** The folder that packages and the target's paths are resolved from. The default is `process.cwd()`. */
  readonly cwd?: string;
  /** Called with the progress of each stage. `total` is 0 while it is not known. */
  readonly onProgress?: (stage: string, done: number, total: number) => void;
  /** Called with each path that the result depends on, whether or not it exists, before it is read. */
  readonly onRead?: (path: string) => void;
  /** Whether to compile the output and leave out the members that fail. The default is `true`. */
  readonly check?: boolean;
  /** Whether to also return the declarations with doc comments, in `documented`. One run then gives both forms. */
  readonly documented?: boolean;
}

export interface Generated {
  /** The text of each file, by its path in the target's `out` folder: `index.js`, or `addons/index.js` for an entry. */
  readonly files: ReadonlyMap<string, string>;
  /** The declaration files again, with the input's doc comments. It is present only with the option `documented`. */
  readonly documented?: ReadonlyMap<string, string>;
  /** What became of every type and member: the content of `report.json`. */
  readonly report: Report;
  /** What each step does: the content of `steps.json`. */
  readonly manifest: Manifest;
  /** The members and types that were removed because they did not compile. The report also lists them as skips. */
  readonly leftOut: readonly LeftOut[];
  /** Warnings for the user, such as a module that was skipped or a package that the output needs. */
  readonly warnings: readonly string[];
  /** Which further input or `optIn` pattern would give more steps, in words for the user. */
  readonly suggestions: readonly string[];
}

/**
 * Generates one target's output in memory. It writes nothing, and never runs the input's code.
 *
 * @throws {AutoFluentError} if the target or its input is at fault.
 */
export function generate(target: Target, options: GenerateOptions = {}): Generated {
  const valid = validateTarget(target, "The target");
  const cwd = realPath(path.resolve(options.cwd ?? "."));
  const outputs = [valid, ...entryTargets(valid).map(([, entry]) => entry)].map(({ out }) =>
    realPath(path.resolve(cwd, out)),
  );
  const { surroundings, extended, ...main } = generateOne(valid, cwd, { ...options, outputs });
  const earlier = extended ? [extended] : [];
  const entries = entryTargets(valid).map(([name, entry]) => {
    const generated = generateOne(entry, cwd, { ...options, outputs, earlier }, surroundings);
    if (generated.extended) earlier.push(generated.extended);
    return { name, ...generated };
  });
  const inEntries = (key: "files" | "documented"): (readonly [string, string])[] =>
    entries.flatMap((entry) =>
      Array.from(entry[key] ?? [], ([file, text]) => [`${entry.name}/${file}`, text] as const),
    );
  return {
    ...main,
    files: new Map([...main.files, ...inEntries("files"), ...surroundings.files, ...publishedRules(valid, cwd)]),
    ...(main.documented && { documented: new Map([...main.documented, ...inEntries("documented")]) }),
    leftOut: [
      ...main.leftOut,
      ...entries.flatMap(({ name, leftOut }) => leftOut.map((part) => ({ ...part, entry: name }))),
    ],
    suggestions: [...new Set([main, ...entries].flatMap(({ suggestions }) => suggestions))],
    warnings: [...new Set([main, ...entries, surroundings].flatMap(({ warnings }) => warnings))],
  };
}

/**
 * Generates the main output or one of its `entries`. An entry lies inside the main folder, so it reuses that folder's
 * surroundings, `outer`.
 */
function generateOne(
  target: Target,
  cwd: string,
  options: GenerateOptions & LoadOptions & { readonly earlier?: readonly Extended[] },
  outer?: Surroundings,
): Generated & { surroundings: Surroundings; extended?: Extended } {
  try {
    const source = loadSource(target, cwd, options);
    const extendedEntries = entryTargets(target).flatMap(([name, { extend }]) => (extend ? name : []));
    const surroundings = outer ?? surroundingsOf(source.out, cwd, source.tsconfig, extendedEntries);
    const rendered = render(source, target, { ...options, marker: surroundings.files.get("package.json") });
    const sources = surroundings.needsSources ? sourcesFor(rendered.files, source.tsconfig?.options) : [];
    const ofPackages = source.inputs.flatMap(({ rules }) => rules?.warnings() ?? []);
    const warnings = [...source.warnings, ...ofPackages, ...rendered.warnings];
    return { ...rendered, files: new Map([...rendered.files, ...sources]), warnings, surroundings };
  } catch (error) {
    // Deeply nested syntax or a long chain of imports overflows the compiler's stack. That is reported as a fault of
    // the input.
    if (!isStackOverflow(error)) throw error;
    const input = [target.input].flat().join(", ");
    throw new AutoFluentError(`The types or imports of ${input} nest too deeply to be read.`, { cause: error });
  }
}
