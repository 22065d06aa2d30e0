import type { Package } from "@autofluent/workspace/packages";
import { ReleaseError } from "./errors.js";

/** Those of `packages` that a user of `pkg` needs too, such as the core. */
export function dependenciesOf({ manifest }: Pick<Package, "manifest">, packages: readonly Package[]): Package[] {
  const ranges = { ...manifest.dependencies, ...manifest.peerDependencies };
  return packages.filter(({ name }) => Object.hasOwn(ranges, name));
}

/** The named packages and all that they need, each after its dependencies. */
export function choosePackages(packages: readonly Package[], names: readonly string[]): Package[] {
  const withDependencies = (pkg: Package): Package[] => [
    ...dependenciesOf(pkg, packages).flatMap(withDependencies),
    pkg,
  ];
  return [...new Set(names.flatMap((name) => withDependencies(findPackage(packages, name))))];
}

function findPackage(packages: readonly Package[], name: string): Package {
  const found = packages.find((pkg) => pkg.name === name);
  if (found) return found;
  const forLibrary =
    packages.find((pkg) => pkg.name === `${name}.autofluent`) ??
    packages.find((pkg) => Object.hasOwn(pkg.manifest.peerDependencies ?? {}, name));
  const advice = forLibrary
    ? `Did you mean ${forLibrary.name}?`
    : `The packages are ${packages.map((pkg) => pkg.name).join(", ")}.`;
  throw new ReleaseError(`This repository has no package ${JSON.stringify(name)}. ${advice}`);
}
