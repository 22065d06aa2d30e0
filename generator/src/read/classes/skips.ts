// Why a class's prototype is left alone.
import { ts } from "ts-morph";
import { isLanguageFile } from "../../inputs/files/libs.js";
import type { ExportPath } from "../../model/code.js";
import { cause, type Cause } from "../../model/skips.js";
import { anyInstance, isMethod } from "../compiler/symbols.js";
import { upstreamProperties } from "../compiler/upstream-properties.js";
import type { Context } from "../context.js";
import type { Heritage } from "./heritage.js";
import type { MayImport } from "./imports.js";

function foreignCause({ source }: Context, symbol: ts.Symbol): Cause | undefined {
  const files = (symbol.declarations ?? []).map((node) => node.getSourceFile());
  if (files.some(isLanguageFile)) return cause("built-in");
  const home = symbol.valueDeclaration?.getSourceFile() ?? files[0];
  return home && source.owns(home) ? undefined : cause("other-package");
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
function sameAsInterface(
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

/** The compiler takes `T extends any` to differ from every further declaration of `T`, even from a copy of itself. */
export function anyConstraint({ declarations = [] }: ts.Symbol): Cause | undefined {
  const parameter = declarations
    .flatMap((node) => (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? (node.typeParameters ?? []) : []))
    .find(({ constraint }) => constraint?.kind === ts.SyntaxKind.AnyKeyword);
  return parameter && cause("any-constraint", parameter.name.text);
}

/**
 * In a mapped type, a method that returned `this` returns the mapped class. So a class that implements such a type
 * cannot have the same methods, unless it passes for the mapped class. This gives such a class for each mapped one.
 */
function mappedImplementers(checker: ts.TypeChecker, heritage: Heritage): Map<ts.Type, ts.InterfaceType> {
  const { all, ancestryOf, implementedBy, mappedImplementedBy, mappedParentsOf } = heritage;
  const found = new Map<ts.Type, ts.InterfaceType>();
  for (const type of all) {
    const mapped = [...mappedImplementedBy(type), ...implementedBy(type).flatMap(ancestryOf).flatMap(mappedParentsOf)];
    const unmet = mapped.filter((each) => !isAssignable(checker, type, each)).flatMap(ancestryOf);
    for (const each of unmet) if (!ancestryOf(type).includes(each)) found.set(each, type);
  }
  return found;
}

/** The returned function tells why a class cannot be extended, apart from the want of a name to merge with. */
export function skipRule(
  context: Context,
  heritage: Heritage,
  constructors: ReadonlyMap<ts.Symbol, readonly ExportPath[]>,
  mayImport: MayImport,
): (type: ts.InterfaceType) => Cause | undefined {
  const { checker } = context;
  const placesOf = (type: ts.Type) => constructors.get(checker.getMergedSymbol(type.symbol)) ?? [];
  const modulesOf = (type: ts.Type): string[] => placesOf(type).flatMap(({ module }) => module ?? []);
  const size = (type: ts.Type): number => upstreamProperties(checker, type).length;
  const implementers = mappedImplementers(checker, heritage);
  const usesModules = heritage.all.some((type) => modulesOf(type).some(mayImport));

  /**
   * A package can declare a class as a global, for script tags, and export it from a subpath, itself or as a subclass
   * that adds nothing. Where the package is imported, the global is not there.
   */
  function unimportedModuleOf(type: ts.InterfaceType): string | undefined {
    const isGlobal = placesOf(type).some(({ module }) => module === undefined);
    if (isGlobal && !usesModules) return undefined;
    const isSame = (other: ts.InterfaceType) => heritage.parentsOf(other).includes(type) && size(other) === size(type);
    const modules = [type, ...(isGlobal ? heritage.all.filter(isSame) : [])].flatMap(modulesOf);
    // Of `kit/pen`, `kit/dist/pen` and `kit-pro/pen`, the shortest is the one to tell the user about.
    return modules.some(mayImport) ? undefined : modules.toSorted((a, b) => a.length - b.length)[0];
  }

  return (type) => {
    const foreign = foreignCause(context, checker.getMergedSymbol(type.symbol));
    if (foreign) return foreign;
    if (placesOf(type).length === 0) return cause("no-constructor");
    const module = unimportedModuleOf(type);
    if (module) return cause("other-module", module);
    if (size(type) === 0) return cause("no-members");
    const implementer = implementers.get(type);
    if (implementer) return cause("mapped-implementer", implementer.symbol.name);
    return sameAsInterface(checker, type, heritage, (each) => placesOf(each).length > 0);
  };
}
