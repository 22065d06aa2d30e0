// Decides which of the inputs' modules `extend.js` may import. An import runs the module, so only those that the user
// asked for are imported: `gsap` as an input does not allow `gsap/ScrollTrigger`.
import { ts } from "ts-morph";
import { describedBy, packageFolderOf, packageNameOf } from "../../inputs/packages/package-json.js";
import { matcherOf } from "../../inputs/files/patterns.js";
import type { PublicModule, Source } from "../../inputs/source.js";

/** Whether `extend.js` may import a module. `undefined` stands for the global scope, which is always allowed. */
export type MayImport = (module: string | undefined) => boolean;

/**
 * The modules of other packages that an input declares beside its own, as `kit` might declare `kit-pro/pen`. They may
 * not be installed. `@types/node` has none, since it declares no module under its own name.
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
  // A subpath that the user did not name may be meant for another environment, and fail to load in this one.
  const cameAlong = (module: string): boolean =>
    sisters.has(module) || packages.some((input) => module.startsWith(`${input}/`));
  return (module) => module === undefined || !cameAlong(module) || matchers.some((matches) => matches(module));
}
