// Generating takes most of a run, so one library is generated as few times as its outputs allow.
import type { Scratch } from "@autofluent/testing/scratch";
import { AutoFluentError, generate, type Generated } from "autofluent";
import { inputOf, type Library } from "./libraries.js";
import { compilerOptionsOf, type ModuleSetting } from "./project.js";
import type { Failed } from "./result.js";

export type Generation = Pick<Generated, "files" | "leftOut" | "report"> | Failed;

export interface Generations {
  readonly chains: Generation;
  readonly extensions: Generation;
}

/** It calls the function behind the command, since starting the compiler anew would double the time of a small library. */
function attempt(project: Scratch, library: Library, extend: boolean): Generation {
  try {
    return generate({ input: inputOf(library), out: "generated", extend }, { cwd: project.dir });
  } catch (error) {
    return { error: error instanceof AutoFluentError ? error.message : String((error as Error).stack) };
  }
}

/** The outputs with and without `--extend`. The flag only adds two files, unless the check has to leave something out. */
export function generateBoth(project: Scratch, library: Library, setting: ModuleSetting): Generations {
  project.write({ "tsconfig.json": { compilerOptions: compilerOptionsOf(library, setting), files: [] } });
  const extensions = attempt(project, library, true);
  if ("error" in extensions || extensions.leftOut.length > 0)
    return { chains: attempt(project, library, false), extensions };
  const files = new Map([...extensions.files].filter(([name]) => !name.startsWith("extend.")));
  return { chains: { ...extensions, files }, extensions };
}
