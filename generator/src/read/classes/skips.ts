// Why a class's prototype is left alone.
import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { isLibFile } from "../../inputs/libs.js";
import { describedBy } from "../../inputs/packages.js";
import { matcherOf } from "../../inputs/patterns.js";
import { cause, type Cause } from "../../model/skips.js";
import { anyInstance, isMethod } from "../compiler/symbols.js";
import { upstreamProperties } from "../compiler/upstream-properties.js";
import type { Context } from "../context.js";
import type { Heritage } from "./heritage.js";

const isLanguageFile = ({ fileName }: ts.SourceFile): boolean =>
  isLibFile(fileName) && /\/lib\.(?:es|decorators)[^/]*$/.test(fileName);

export function foreignCause({ source }: Context, symbol: ts.Symbol): Cause | undefined {
  const files = (symbol.declarations ?? []).map((node) => node.getSourceFile());
  if (files.some(isLanguageFile)) return cause("built-in");
  const home = symbol.valueDeclaration?.getSourceFile() ?? files[0];
  return home && source.owns(home) ? undefined : cause("other-package");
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

export const isAssignable = (checker: ts.TypeChecker, from: ts.InterfaceType, to: ts.InterfaceType): boolean =>
  checker.isTypeAssignableTo(
    anyInstance(checker, from, from.typeParameters),
    anyInstance(checker, to, to.typeParameters),
  );

/**
 * A class can add nothing to an interface that other types extend too, as Node's `Stats` does. Those types are
 * assignable to the class, and would no longer be once it had more members.
 */
export function sameAsInterface(
  checker: ts.TypeChecker,
  type: ts.InterfaceType,
  { all, parentsOf, ancestryOf }: Heritage,
  hasConstructor: (type: ts.InterfaceType) => boolean,
): Cause | undefined {
  const size = (each: ts.Type): number => upstreamProperties(checker, each).length;
  const twin = parentsOf(type).find(
    (parent) =>
      !(checker.getMergedSymbol(parent.symbol).flags & ts.SymbolFlags.Class) &&
      !ancestryOf(parent).some(hasConstructor) &&
      size(parent) === size(type) &&
      upstreamProperties(checker, parent).some(isMethod) &&
      all.some(
        (other) => parentsOf(other).includes(parent) && !hasConstructor(other) && !ancestryOf(other).includes(type),
      ) &&
      isAssignable(checker, parent, type),
  );
  const name = twin && checker.getFullyQualifiedName(checker.getMergedSymbol(twin.symbol));
  return name ? cause("same-as-interface", name.replace(/^(?:".*"\.)?(?:global\.)?/, "")) : undefined;
}
