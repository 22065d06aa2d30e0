// Converts the files of one project, in either direction.

import { ts } from "ts-morph";
import { AutoFluentError } from "../errors.js";
import { locationOf } from "../inputs/files/system.js";
import { shown } from "../paths.js";
import { errorElsewhere } from "./check/other-files.js";
import { applyEdits, moverFor } from "./model/edits.js";
import { type Converted, runPasses } from "./passes.js";
import { questionsOf } from "./plan/subjects.js";
import type { Project } from "./project/open-projects.js";
import { needsPlugin, openLibrary } from "./read/libraries.js";
import { KnownSteps } from "./read/probe.js";
import { type Source, sourceOf } from "./read/source.js";
import { removeImports } from "./remove-imports.js";
import { toChains } from "./to-chains.js";
import { toStatements } from "./to-statements.js";

export interface ConvertOptions {
  readonly cwd: string;
  /** The modules to convert to. With none, chains become statements. */
  readonly with: readonly string[];
  readonly minSteps?: number | undefined;
  readonly tsconfig?: string | undefined;
  readonly onProgress?: ((stage: string, done: number, total: number) => void) | undefined;
}

export type ConvertedProject = Omit<Converted, "program"> & { readonly warnings: readonly string[] };

const messageOf = ({ file, start = 0, messageText }: ts.Diagnostic, cwd: string): string =>
  `${file ? locationOf(file, start, cwd) : ""}: ${typeof messageText === "string" ? messageText : messageText.messageText}`;

/** The message for a file's syntax error, if it has one. Such a file is not converted. */
export function syntaxErrorOf({ program, file }: Source, cwd: string): string | undefined {
  const [error] = program.getSyntacticDiagnostics(file);
  return error && messageOf(error, cwd);
}

export function convertToChains(
  { program, recompile, folder }: Project,
  sources: readonly Source[],
  options: ConvertOptions,
): ConvertedProject {
  const { cwd, minSteps, onProgress } = options;
  const libraries = options.with.map((name) => openLibrary(ts, name, cwd, program.getCompilerOptions(), folder));
  const known = new KnownSteps();
  const prepare = (each: readonly Source[], texts: ReadonlyMap<string, string>): void => {
    const questions = each.flatMap((source, index) => {
      onProgress?.("finding runs", index, each.length);
      return questionsOf(source, libraries);
    });
    known.ask(questions, recompile, texts);
  };
  const converted = runPasses(
    program,
    sources,
    { prepare, drafter: toChains({ libraries, known, minSteps }) },
    { recompile, onProgress },
  );
  const error = errorElsewhere(ts, program, converted.program, [...converted.texts.keys()]);
  if (error) {
    throw new AutoFluentError(
      `Nothing was converted, because importing ${options.with.join(" and ")} would add an error to ${messageOf(error, cwd)}`,
    );
  }
  const warnings = libraries
    .filter((library) => converted.texts.size > 0 && needsPlugin(library))
    .map(
      ({ name }) =>
        `${name} throws unless it is compiled. List it in the \`extensions\` option of unplugin-autofluent.`,
    );
  return { ...converted, warnings };
}

export function convertToStatements(
  { program, recompile, folder }: Project,
  sources: readonly Source[],
  options: ConvertOptions,
): ConvertedProject {
  const { cwd, onProgress } = options;
  const converted = runPasses(program, sources, { drafter: toStatements }, { recompile, onProgress });
  const results = sources.map(({ file }) => sourceOf(ts, converted.program, file.fileName));
  const { edits, neededBy } = removeImports(results, folder, recompile, converted.texts);
  const [texts, files] = [new Map(converted.texts), new Map(converted.files)];
  for (const { file } of results) {
    const [own = [], { rewrites = [], left = [] } = {}] = [edits.get(file.fileName), files.get(file.fileName)];
    if (own.length === 0) continue;
    const move = moverFor(own);
    texts.set(file.fileName, applyEdits(file.text, own));
    files.set(file.fileName, { rewrites, left: left.map(({ at, reason }) => ({ at: move(at), reason })) });
  }
  const warnings = neededBy
    ? [`The imports of extension methods stay, because ${shown(neededBy, cwd)} may still need them.`]
    : [];
  return { texts, files, warnings };
}
