// The kinds of input that a release could generate for, each as a small library with the steps that it got.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Output } from "@autofluent/release/api/package-api";
import { createScratch, type Files, type Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import type { generate, Target } from "autofluent";
import { outputOf } from "./outputs.js";

/** The content of a release's `inputs.json.gz`. The kinds share one project. */
export interface RecordedInputs {
  readonly files: Files;
  /** The packages that are symbolic links, with the folders that they lead to. */
  readonly links: Readonly<Record<string, string>>;
  readonly kinds: Readonly<Record<string, { readonly target: Omit<Target, "out">; readonly output: Output }>>;
}

export function projectWith({ files, links }: Omit<RecordedInputs, "kinds">): Scratch {
  const project = createScratch(files);
  for (const [name, folder] of Object.entries(links)) project.link(name, project.path(folder));
  return project;
}

/** What one version of the generator offers for a target. */
export const outputFor = (run: typeof generate, target: Omit<Target, "out">, project: Scratch): Promise<Output> =>
  outputOf(run({ ...target, out: "out" }, { cwd: project.dir }).files);

/** Gives the release in `checkout` every kind that the generator's own tests have today, and keeps those that it takes. */
export async function recordInputs(checkout: string): Promise<RecordedInputs> {
  const load = (root: string, file: string) => import(pathToFileURL(join(root, "generator", file)).href);
  const { kinds, links } = await load(workspaceRoot, "test/inputs/kinds.ts");
  const release = await load(checkout, "dist/index.js");
  const table = Object.entries<{ files: Files; target: Omit<Target, "out"> }>(kinds);
  const files = Object.assign({}, ...table.map(([, kind]) => kind.files));
  using project = projectWith({ files, links });

  const recorded: Record<string, RecordedInputs["kinds"][string]> = {};
  for (const [name, kind] of table) {
    // Not every input has a class that can take extension methods.
    for (const target of [{ ...kind.target, extend: true }, kind.target]) {
      try {
        recorded[name] ??= { target, output: await outputFor(release.generate, target, project) };
      } catch (error) {
        if (!(error instanceof release.AutoFluentError)) throw error;
      }
    }
    if (!recorded[name]) console.log(`The release refuses ${name}.`);
  }
  return { files, links, kinds: recorded };
}
