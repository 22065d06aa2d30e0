// The reasons for which a class gets no extension methods of its own.
import { ts } from "ts-morph";
import { isChainsPackageName } from "../../config/rules-file.js";
import { readPackageJson } from "../../inputs/packages/package-json.js";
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
 * Skips a class that adds nothing to an interface which other types extend too, as Node's `Stats` adds nothing to
 * `StatsBase`. Those other types are assignable to the class, and would stop being so if it gained methods.
 */
function sameAsInterface(
  checker: ts.TypeChecker,
  type: ts.InterfaceType,
  { all, parentsOf, ancestryOf }: Heritage,
  hasConstructor: (type: ts.InterfaceType) => boolean,
): Cause | undefined {
  const size = (each: ts.Type): number => upstreamProperties(checker, each).length;
  const same = parentsOf(type).find(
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
  const name = same && checker.getFullyQualifiedName(checker.getMergedSymbol(same.symbol));
  return name ? cause("same-as-interface", name.replace(/^(?:".*"\.)?(?:global\.)?/, "")) : undefined;
}

/** The first type parameter of a class or interface that is declared as `T extends any`. */
export const anyConstrainedParameter = ({ declarations = [] }: ts.Symbol): ts.TypeParameterDeclaration | undefined =>
  declarations
    .flatMap((node) => (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? (node.typeParameters ?? []) : []))
    .find(({ constraint }) => constraint?.kind === ts.SyntaxKind.AnyKeyword);

/**
 * Skips a class such as `Bag<T extends any>`, unless `skipLibCheck` covers it. An interface does merge with that class,
 * but however it spells `T`, the compiler reports TS2428 on both declarations. Only `skipLibCheck` silences the error
 * in the library's file. A package of chains cannot count on that option, since its users choose their own.
 */
export function anyConstraint({ source }: Context, symbol: ts.Symbol): Cause | undefined {
  const parameter = anyConstrainedParameter(symbol);
  const isUnchecked =
    parameter &&
    source.tsconfig?.options.skipLibCheck &&
    !isChainsPackageName(readPackageJson(source.cwd).name) &&
    symbol.declarations?.every((node) => node.getSourceFile().isDeclarationFile);
  return parameter && !isUnchecked ? cause("any-constraint", parameter.name.text) : undefined;
}

/**
 * Maps each class that cannot be extended to the class that prevents it. After
 * `class Facade implements Readonly<Queue>`, `Facade` would need `Queue`'s extension methods, and they would have to
 * return a `Queue`, which a `Facade` is not.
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

/** Returns a function that tells why a class cannot be extended. Whether it can be augmented is left to `merges.ts`. */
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
   * The module that exports a class, if `extend.js` may import none that does. A global class counts too when a subpath
   * exports it or an empty subclass of it, as with gsap's plugins: the global exists only for script tags.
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
