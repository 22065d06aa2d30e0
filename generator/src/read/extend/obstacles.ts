// Why a class's prototype is left alone.
import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { ancestryOf } from "../../model/extend/family.js";
import type { Context } from "../context.js";
import { isLibFile } from "../inputs/libs.js";
import { describedBy } from "../inputs/packages.js";
import { matcherOf } from "../inputs/patterns.js";
import { instantiate } from "../internals.js";
import { isMethod } from "../symbols.js";
import type { Heir } from "./heritage.js";
import { upstreamProperties } from "./upstream-properties.js";

const isLanguageFile = ({ fileName }: ts.SourceFile): boolean =>
  isLibFile(fileName) && /\/lib\.(?:es|decorators)[^/]*$/.test(fileName);

export function foreignness({ source }: Context, { symbol }: Heir): string | undefined {
  const files = (symbol.declarations ?? []).map((node) => node.getSourceFile());
  if (files.some(isLanguageFile)) return "a built-in of the language";
  const home = symbol.valueDeclaration?.getSourceFile() ?? files[0];
  return home && source.owns(home) ? undefined : "belongs to another package";
}

/**
 * Whether `extend.js` may import a module. A subpath that only came along with its package can be for another
 * environment, where loading it fails.
 */
export function isAskedFor(target: Target, module: string | undefined): boolean {
  if (module === undefined) return true;
  const inputs = [target.input].flat().map((input) => describedBy(input).replace(/\/$/, ""));
  const cameAlong = inputs.some((input) => !input.startsWith(".") && module.startsWith(`${input}/`));
  return !cameAlong || inputs.some((input) => matcherOf(input)(module));
}

export function isAssignable(checker: ts.TypeChecker, from: Heir, to: Heir): boolean {
  const anyInstance = ({ type }: Heir): ts.Type =>
    instantiate(checker, type, new Map(type.typeParameters?.map((parameter) => [parameter, checker.getAnyType()])));
  return checker.isTypeAssignableTo(anyInstance(from), anyInstance(to));
}

/**
 * A class that adds nothing to an interface which other types extend too. Those pass for the class today, and
 * would stop doing so once it had more members.
 */
export function standInFor(
  checker: ts.TypeChecker,
  heir: Heir,
  all: readonly Heir[],
  hasConstructor: (heir: Heir) => boolean,
): string | undefined {
  const size = ({ type }: Heir): number => upstreamProperties(checker, type).length;
  const twin = heir.parents.find(
    (parent) =>
      !(parent.symbol.flags & ts.SymbolFlags.Class) &&
      ![...ancestryOf(parent)].some(hasConstructor) &&
      size(parent) === size(heir) &&
      upstreamProperties(checker, parent.type).some(isMethod) &&
      all.some((other) => other.parents.includes(parent) && !hasConstructor(other) && !ancestryOf(other).has(heir)) &&
      isAssignable(checker, parent, heir),
  );
  if (!twin) return undefined;
  const name = checker.getFullyQualifiedName(twin.symbol).replace(/^(?:".*"\.)?(?:global\.)?/, "");
  return `values of the interface ${name} pass for it, and would no longer`;
}
