import type { Package } from "../packages.js";

/**
 * The packages whose tests run: those that are `named`, or else every one with `all`. A plain `npm test` leaves out
 * the tools, whose suites check the whole catalogue and would run again after a change to any package.
 */
export function chooseSuites(packages: readonly Package[], named: readonly string[], all: boolean): Package[] {
  const isWanted = ({ name, path }: Package) =>
    named.length > 0 ? named.includes(name) : all || !path.startsWith("tools/");
  return packages.filter((each) => each.manifest.scripts?.test && isWanted(each));
}
