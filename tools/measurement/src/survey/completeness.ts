import { checkCompleteness } from "@autofluent/conformance/completeness";
import { inputOf, type Library } from "./libraries.js";
import { compilerOptionsOf } from "./project.js";

/** What the completeness check finds wrong with the chains in a project's `generated` folder. */
export function completenessFaults(folder: string, library: Library): string[] | { error: string } {
  try {
    const compilerOptions = compilerOptionsOf(library, "bundler");
    const { faults, steps } = checkCompleteness({ folder, target: { input: inputOf(library) }, compilerOptions });
    if (steps === 0) return { error: "The check found no step to compare." };
    return faults.map(({ kind, type, member, detail }) => `${kind} ${type}.${member}: ${detail}`);
  } catch (error) {
    return { error: String((error as Error).stack) };
  }
}
