import { existsSync, readFileSync } from "node:fs";
import type { Scratch } from "@autofluent/testing/scratch";
import { completenessFaults } from "./completeness.js";
import type { Library } from "./libraries.js";
import { missingImports } from "./missing-imports.js";
import { type Failed, type Tried, tryOutput } from "./try-output.js";

export interface Chains extends Tried {
  /** The faults that the completeness check found. */
  readonly incomplete: readonly string[] | Failed;
  /** Missing where the library has no set-up. */
  readonly setupErrors?: readonly string[];
}

export interface Extensions extends Tried {
  readonly missingImports: readonly string[];
}

export interface Result {
  readonly chains: Chains | Failed;
  readonly extensions: Extensions | Failed;
}

const SETUP = "setup.ts";

const isInSetup = (error: string): boolean => error.startsWith(`${SETUP}:`);

async function surveyChains(project: Scratch, library: Library, setup: string): Promise<Chains | Failed> {
  const hasSetup = existsSync(setup);
  if (hasSetup) project.write({ [SETUP]: readFileSync(setup) });
  const tried = await tryOutput(project, library, { out: "generated", extend: false }, hasSetup ? [SETUP] : []);
  if ("error" in tried) return tried;
  const { bundler, nodenext } = tried.errors;
  return {
    ...tried,
    errors: { bundler: bundler.filter((error) => !isInSetup(error)), nodenext },
    incomplete: completenessFaults(project.dir, library),
    ...(hasSetup && { setupErrors: bundler.filter(isInSetup) }),
  };
}

async function surveyExtensions(project: Scratch, library: Library): Promise<Extensions | Failed> {
  const tried = await tryOutput(project, library, { out: "extended", extend: true });
  if ("error" in tried) return tried;
  return { ...tried, missingImports: await missingImports(project, library, "extended/extend.js") };
}

/** Generates with and without `--extend`, and checks both. `setup` is where the library's set-up is, if it has one. */
export async function surveyLibrary(project: Scratch, library: Library, setup: string): Promise<Result> {
  return { chains: await surveyChains(project, library, setup), extensions: await surveyExtensions(project, library) };
}
