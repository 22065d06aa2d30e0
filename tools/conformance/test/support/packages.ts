import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { PackageJson } from "@autofluent/workspace/manifest";
import { catalogue } from "@autofluent/workspace/packages";
import { furtherEntries, type Output, type Target } from "../../src/output.js";

export interface Package extends Output {
  readonly name: string;
  readonly manifest: PackageJson;
}

export const load = async <Module>(file: string): Promise<Module> => (await import(pathToFileURL(file).href)) as Module;

export const packages: readonly Package[] = await Promise.all(
  catalogue().map(async ({ folder, manifest }) => {
    const { default: target } = await load<{ default: Target }>(join(folder, "autofluent.config.ts"));
    return { name: manifest.name, folder, manifest, target };
  }),
);

/** A package's further entries, named as they are imported. */
export const entriesOf = (pkg: Package): Package[] =>
  furtherEntries(pkg).map((output) => ({ ...output, name: `${pkg.name}/${output.entry}` }));

export function packageNamed(name: string): Package {
  const found = packages.find((each) => each.name === name);
  if (!found) throw new Error(`The catalogue has no ${name}.`);
  return found;
}
