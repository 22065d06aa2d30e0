// What the rest of the workspace has to know about a new package.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printJson, type Ranges } from "../manifest.js";
import { catalogue, type Package, allPackages } from "../packages.js";
import { withRow } from "./catalogue-table.js";
import { install, must } from "./install.js";
import { type Upstreams, withDevDependencies } from "./manifest.js";
import type { Names } from "./names.js";
import { write } from "./write.js";

const CONFORMANCE = "@autofluent/conformance";

/** The tools that check the whole catalogue. Turbo knows to run them after a package only if they depend on it. */
export function catalogueWideTools(): Package[] {
  const names = catalogue().map(({ manifest }) => manifest.name);
  return allPackages().filter(
    ({ manifest }) => manifest.private && names.length > 0 && names.every((name) => manifest.devDependencies?.[name]),
  );
}

/** The conformance tests check a package against each pair of aliases `x` and `types-x` that they have installed. */
function aliases({ name, types }: Names, oldest: Ranges): Ranges {
  const alias = name.replace(/\.autofluent$/, "-old");
  const entries = Object.entries(oldest);
  return Object.fromEntries(
    entries.map(([upstream, version]) => [upstream === types ? `types-${alias}` : alias, `npm:${upstream}@${version}`]),
  );
}

export async function addToTools(tools: readonly Package[], names: Names, { oldest }: Upstreams): Promise<void> {
  for (const { folder, manifest } of tools) {
    const added = { [names.name]: "workspace:*", ...(manifest.name === CONFORMANCE && aliases(names, oldest)) };
    write(join(folder, "package.json"), printJson(withDevDependencies(manifest, added)));
  }
  if (tools.length > 0) await must(install(), `link ${names.name}`);
}

/** Returns whether the README has a table of packages. */
export function addToReadme(file: string, names: Names): boolean {
  const text = withRow(readFileSync(file, "utf8"), names);
  if (text !== undefined) write(file, text);
  return text !== undefined;
}
