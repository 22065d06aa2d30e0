import { packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch, type Files, type Scratch } from "@autofluent/testing/scratch";
import ts from "typescript";
import { type Generated, generate, type Target } from "../../src/index.js";

export const createProject = (files: Files): Scratch =>
  createScratch(files).link("fluent-extensions", packageFolder("fluent-extensions"));

/** Generates with `extend`, and writes the result into the project's `out`. */
export function extend(project: Scratch, target: Omit<Target, "out">, check = false): Generated {
  const generated = generate({ out: "out", extend: true, ...target }, { cwd: project.dir, check });
  project.write(Object.fromEntries(Array.from(generated.files, ([name, text]) => [`out/${name}`, text])));
  return generated;
}

/** Runs the project's use.ts in a process of its own, and gives `expression`, in which its exports are `use`. */
export async function evaluate(project: Scratch, expression: string): Promise<unknown> {
  const use = ts.transpile(project.read("use.ts"), { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });
  project.write({
    "use.js": use,
    "main.js": `import * as use from "./use.js"; console.log(JSON.stringify(${expression}));`,
  });
  return JSON.parse(await run(process.execPath, [project.path("main.js")]));
}
