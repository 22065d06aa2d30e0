// Generates one output for a library, and compiles it under both module settings.
import { rmSync } from "node:fs";
import type { Scratch } from "@autofluent/testing/scratch";
import { AutoFluentError, generate, type Generated, type Target } from "autofluent";
import { addedErrors } from "./compile.js";
import { inputOf, type Library } from "./libraries.js";
import { compilerOptionsOf, type ModuleSetting } from "./project.js";

export interface Failed {
  readonly error: string;
}

export interface Tried {
  readonly report: Generated["report"];
  /** What the generator left out because it did not compile. */
  readonly leftOut: readonly string[];
  readonly errors: Readonly<Record<ModuleSetting, readonly string[]>>;
}

/** Writes what the command writes. It calls the function, since starting the compiler anew would cost most of a run. */
function write(project: Scratch, library: Library, setting: ModuleSetting, target: Target): Generated {
  project.write({ "tsconfig.json": { compilerOptions: compilerOptionsOf(library, setting), files: [] } });
  rmSync(project.path(target.out), { recursive: true, force: true });
  const generated = generate(target, { cwd: project.dir });
  project.write(Object.fromEntries(Array.from(generated.files, ([name, text]) => [`${target.out}/${name}`, text])));
  return generated;
}

const messageOf = (error: unknown): string =>
  error instanceof AutoFluentError ? error.message : String((error as Error).stack);

const leftOutOf = ({ leftOut }: Generated): string[] => leftOut.map(({ name, reason }) => `${name}: ${reason}`);

/** The output for `bundler` stays in `out`. The files in `others` are compiled with it. */
export async function tryOutput(
  project: Scratch,
  library: Library,
  { out, extend }: { readonly out: string; readonly extend: boolean },
  others: readonly string[] = [],
): Promise<Tried | Failed> {
  const input = inputOf(library);
  const filesIn = (folder: string) => [`${folder}/index.d.ts`, ...(extend ? [`${folder}/extend.d.ts`] : [])];
  try {
    const generated = write(project, library, "bundler", { input, out, extend });
    const leftOut = leftOutOf(generated);
    const bundler = await addedErrors(project, library, "bundler", [...filesIn(out), ...others]);
    let nodenext = await addedErrors(project, library, "nodenext", filesIn(out));
    // Most outputs suit both settings. Where one does not, it counts what a user of `nodenext` would be given.
    if (nodenext.length > 0) {
      const own = `${out}-nodenext`;
      try {
        leftOut.push(...leftOutOf(write(project, library, "nodenext", { input, out: own, extend })));
        nodenext = await addedErrors(project, library, "nodenext", filesIn(own));
      } catch (error) {
        nodenext = [messageOf(error)];
      }
    }
    return { report: generated.report, leftOut, errors: { bundler, nodenext } };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
