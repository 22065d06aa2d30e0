import { existsSync } from "node:fs";
import { run } from "@autofluent/testing/run";
import type { Scratch } from "@autofluent/testing/scratch";
import ts from "typescript";
import type { Library } from "./libraries.js";

/** `import.meta.resolve` finds a module without loading it. It starts from the working folder only under `--eval`. */
const RESOLVE = `
const resolve = (specifier) => { try { return import.meta.resolve(specifier); } catch { return null; } };
console.log(JSON.stringify(process.argv.slice(1).map(resolve)));`;

/** The imports of a generated script for which Node finds no file. The compiler sees only their declarations. */
export async function missingImports(project: Scratch, library: Library, script: string): Promise<string[]> {
  const specifiers = ts
    .preProcessFile(project.read(script))
    .importedFiles.map(({ fileName }) => fileName)
    .filter((specifier) => !library.hostModules?.includes(specifier));
  const conditions = library.area === "browser" ? ["--conditions=browser"] : [];
  const args = [...conditions, "--input-type=module", "--eval", RESOLVE, ...specifiers];
  const found: (string | null)[] = JSON.parse(await run(process.execPath, args, { cwd: project.dir }));
  return specifiers.filter((_, index) => {
    const url = found[index];
    return !url || (url.startsWith("file:") && !existsSync(new URL(url)));
  });
}
