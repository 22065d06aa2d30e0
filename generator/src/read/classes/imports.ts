// Which of the inputs' modules `extend.js` may import. Declarations cost nothing to load, but this code is run.
import { ts } from "ts-morph";
import { describedBy, packageFolderOf, packageNameOf } from "../../inputs/packages/package-json.js";
import { matcherOf } from "../../inputs/files/patterns.js";
import type { PublicModule, Source } from "../../inputs/source.js";

/** Whether a module may be imported. The global scope, which has no module, is always there. */
export type MayImport = (module: string | undefined) => boolean;

/**
 * A package's `declare module` blocks can describe a sister package too, which need not be installed. A package that
 * describes a host's modules, as `@types/node` does, differs in that it declares no module of its own name.
 */
function sisterModules(entries: readonly PublicModule[], packages: readonly string[]): Set<string> {
  const blocks = entries.flatMap(({ specifier, symbol: { valueDeclaration: node } }) => {
    if (!node || !ts.isModuleDeclaration(node)) return [];
    const isOwn = packages.some((input) => packageNameOf(input) === packageNameOf(specifier));
    return { specifier, isOwn, folder: packageFolderOf(node.getSourceFile().fileName) };
  });
  const selfDeclaring = new Set(blocks.filter(({ isOwn }) => isOwn).map(({ folder }) => folder));
  const sisters = blocks.filter(({ isOwn, folder }) => !isOwn && selfDeclaring.has(folder));
  return new Set(sisters.map(({ specifier }) => specifier));
}

export function importRule({ entries, inputs: groups }: Source): MayImport {
  const inputs = groups.flatMap(({ askedFor }) => askedFor).map((input) => describedBy(input).replace(/\/$/, ""));
  const matchers = inputs.map((input) => matcherOf(input));
  const packages = inputs.filter((input) => !input.startsWith("."));
  const sisters = sisterModules(entries, packages);
  // A subpath that only came along with its package can be for another environment, where loading it fails.
  const cameAlong = (module: string): boolean =>
    sisters.has(module) || packages.some((input) => module.startsWith(`${input}/`));
  return (module) => module === undefined || !cameAlong(module) || matchers.some((matches) => matches(module));
}
