// Writes one of a library's outputs, and compiles it under both module settings.
import { rmSync } from "node:fs";
import type { Scratch } from "@autofluent/testing/scratch";
import type { Generated } from "autofluent";
import { addedErrors } from "./compile.js";
import type { Generation } from "./generations.js";
import type { Library } from "./libraries.js";
import type { Failed, Tried } from "./result.js";

export interface Output {
  readonly out: string;
  readonly bundler: Generation;
  readonly nodenext: () => Generation;
}

/** The errors by which the compiler asks for a file extension in an import. */
const NEEDS_EXTENSION = /node_modules\S+:\d+: TS283[45]:/;

/** Gives the paths of the declarations that a program imports. */
function write(project: Scratch, out: string, files: Generated["files"]): string[] {
  rmSync(project.path(out), { recursive: true, force: true });
  project.write(Object.fromEntries(Array.from(files, ([name, text]) => [`${out}/${name}`, text])));
  return ["index.d.ts", "extend.d.ts"].filter((name) => files.has(name)).map((name) => `${out}/${name}`);
}

const leftOutOf = (parts: Generated["leftOut"]): string[] => parts.map(({ name, reason }) => `${name}: ${reason}`);

/** The output for `bundler` stays in `out`. The files in `others` are compiled with it. */
export async function tryOutput(
  project: Scratch,
  library: Library,
  { out, bundler: first, nodenext: regenerate }: Output,
  others: readonly string[] = [],
): Promise<Tried | Failed> {
  if ("error" in first) return first;
  const declarations = write(project, out, first.files);
  const bundler = await addedErrors(project, library, "bundler", [...declarations, ...others]);
  const tried = (nodenext: readonly string[], leftOut: Generated["leftOut"] = []): Tried => ({
    report: { totals: first.report.totals, extensions: first.report.extensions },
    leftOut: leftOutOf([...first.leftOut, ...leftOut]),
    errors: { bundler, nodenext },
  });
  if ((await addedErrors(project, library, "nodenext", declarations)).length === 0) return tried([]);

  // Most outputs suit both settings. Where one does not, it counts what a user of `nodenext` would be given.
  const second = regenerate();
  if ("error" in second)
    return NEEDS_EXTENSION.test(second.error) ? { ...tried([]), isForBundlers: true } : tried([second.error]);
  const errors = await addedErrors(project, library, "nodenext", write(project, `${out}-nodenext`, second.files));
  return tried(errors, second.leftOut);
}
