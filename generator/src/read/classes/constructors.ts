// Finds where each class's constructor is at run time. That need not be where its type is: a class may be exported as
// a type alone, and its constructor as a constant or as a property of one.
import { ts } from "ts-morph";
import type { ExportPath } from "../../model/code.js";
import { classOf, isAccessible, isOptional } from "../compiler/symbols.js";
import type { Export } from "./exports.js";
import type { MayImport } from "./imports.js";

/** As far as `gsap.core.Tween`. */
const PROPERTY_DEPTH = 2;

/** The class or interface whose instances a value constructs, if it is that type's own constructor. */
export function constructedBy(checker: ts.TypeChecker, value: ts.Symbol): ts.Symbol | undefined {
  if (value.flags & ts.SymbolFlags.Class) return value;
  if (!(value.flags & ts.SymbolFlags.Variable)) return undefined;
  const type = checker.getTypeOfSymbol(value);
  const prototype = checker.getPropertyOfType(type, "prototype");
  const instance = prototype && classOf(checker.getTypeOfSymbol(prototype))?.symbol;
  const symbol = instance && checker.getMergedSymbol(instance);
  if (!symbol || symbol.flags & ts.SymbolFlags.Class) return symbol;
  // Many things can construct one interface. Only its namesake, and what is declared as that, is sure to be its own.
  return symbol.flags & ts.SymbolFlags.Variable && checker.getTypeOfSymbol(symbol) === type ? symbol : undefined;
}

/** `Rect: typeof Rect`. Under another name, such as `shapeClass`, the property may as well hold a subclass. */
function classHeldBy(checker: ts.TypeChecker, property: ts.Symbol): ts.Symbol | undefined {
  const type = checker.getTypeOfSymbol(property);
  const symbol = type.getSymbol() && checker.getMergedSymbol(type.symbol);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Class) || checker.getTypeOfSymbol(symbol) !== type) return undefined;
  const name = ts.getNameOfDeclaration(symbol.valueDeclaration)?.getText();
  // A bundler tells two classes of one name apart as `Map` and `Map$1`.
  return name?.replace(/[$_]\d+$/, "") === property.name ? symbol : undefined;
}

function classesHeldBy(checker: ts.TypeChecker, holder: ts.Symbol, depth: number): [ts.Symbol, string[]][] {
  const type = checker.getTypeOfSymbol(holder);
  if (depth === 0 || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  return checker.getPropertiesOfType(type).flatMap((property): [ts.Symbol, string[]][] => {
    const isUnsuited = property.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Prototype | ts.SymbolFlags.Accessor);
    if (isUnsuited || isOptional(property) || !isAccessible(property)) return [];
    const held = classHeldBy(checker, property);
    if (held) return [[held, [property.name]]];
    return classesHeldBy(checker, property, depth - 1).map(([symbol, path]) => [symbol, [property.name, ...path]]);
  });
}

export function findConstructors(
  checker: ts.TypeChecker,
  exports: readonly Export[],
  mayImport: MayImport,
): Map<ts.Symbol, ExportPath[]> {
  const found = new Map<ts.Symbol, ExportPath[]>();
  const note = (symbol: ts.Symbol, place: ExportPath): unknown =>
    found.set(symbol, [...(found.get(symbol) ?? []), place]);
  const values = exports.filter(({ hasValue }) => hasValue);
  for (const { symbol, module, path } of values) {
    const constructed = constructedBy(checker, symbol);
    if (constructed) note(constructed, { module, path });
  }

  const isImported = ({ module }: ExportPath): boolean => module !== undefined && mayImport(module);
  for (const { symbol: holder, module, path } of values.filter(isImported)) {
    // A class's statics are inherited, and would be searched again in each subclass.
    const depth = holder.flags & ts.SymbolFlags.Class ? 1 : PROPERTY_DEPTH;
    for (const [symbol, keys] of classesHeldBy(checker, holder, depth)) {
      if (!found.get(symbol)?.some(isImported)) note(symbol, { module, path: [...path, ...keys] });
    }
  }
  return found;
}
