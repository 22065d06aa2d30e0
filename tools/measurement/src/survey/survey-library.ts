import { existsSync, readFileSync } from "node:fs";
import type { Scratch } from "@autofluent/testing/scratch";
import { completenessFaults } from "./completeness.js";
import { generateBoth, type Generations } from "./generations.js";
import type { Library } from "./libraries.js";
import { missingImports } from "./missing-imports.js";
import type { Chains, Extensions, Failed, Result } from "./result.js";
import { type Output, tryOutput } from "./try-output.js";

const SETUP = "setup.ts";

const isInSetup = (error: string): boolean => error.startsWith(`${SETUP}:`);

async function surveyChains(
  project: Scratch,
  library: Library,
  output: Output,
  setup: string,
): Promise<Chains | Failed> {
  const hasSetup = existsSync(setup);
  if (hasSetup) project.write({ [SETUP]: readFileSync(setup) });
  const tried = await tryOutput(project, library, output, hasSetup ? [SETUP] : []);
  if ("error" in tried) return tried;
  const { bundler, nodenext } = tried.errors;
  return {
    ...tried,
    errors: { bundler: bundler.filter((error) => !isInSetup(error)), nodenext },
    incomplete: completenessFaults(project.dir, library),
    ...(hasSetup && { setupErrors: bundler.filter(isInSetup) }),
  };
}

async function surveyExtensions(project: Scratch, library: Library, output: Output): Promise<Extensions | Failed> {
  const tried = await tryOutput(project, library, output);
  if ("error" in tried) return tried;
  return { ...tried, missingImports: await missingImports(project, library, `${output.out}/extend.js`) };
}

/** Generates with and without `--extend`, and checks both. `setup` is where the library's set-up is, if it has one. */
export async function surveyLibrary(project: Scratch, library: Library, setup: string): Promise<Result> {
  const bundler = generateBoth(project, library, "bundler");
  let nodenext: Generations | undefined;
  const outputOf = (part: keyof Generations, out: string): Output => ({
    out,
    bundler: bundler[part],
    nodenext: () => (nodenext ??= generateBoth(project, library, "nodenext"))[part],
  });
  return {
    chains: await surveyChains(project, library, outputOf("chains", "generated"), setup),
    extensions: await surveyExtensions(project, library, outputOf("extensions", "extended")),
  };
}
