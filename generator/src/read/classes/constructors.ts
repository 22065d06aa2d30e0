// Finds the export through which `extend.js` can reach each class's constructor. It can differ from the class's type:
// a library may export the type `Rect` by name, and the constructor only as the property `Konva.Rect`.
import { ts } from "ts-morph";
import type { ExportPath } from "../../model/code.js";
import { classOf, isAccessible, isOptional } from "../compiler/symbols.js";
import type { Export } from "./exports.js";
import type { MayImport } from "./imports.js";

/** How many properties deep a constructor is searched for below an export. Two reach `gsap.core.Tween`. */
const PROPERTY_DEPTH = 2;

/**
 * If `value` is the constructor of a class or interface, as `declare var Node` is of `interface Node`, returns that
 * type.
 */
export function constructedBy(checker: ts.TypeChecker, value: ts.Symbol): ts.Symbol | undefined {
  if (value.flags & ts.SymbolFlags.Class) return value;
  if (!(value.flags & ts.SymbolFlags.Variable)) return undefined;
  const type = checker.getTypeOfSymbol(value);
  const prototype = checker.getPropertyOfType(type, "prototype");
  const instance = prototype && classOf(checker.getTypeOfSymbol(prototype))?.symbol;
  const symbol = instance && checker.getMergedSymbol(instance);
  if (!symbol || symbol.flags & ts.SymbolFlags.Class) return symbol;
  // Several values can construct one interface, as `Image` and `HTMLImageElement` do. Only the variable with the
  // interface's name, or a value of that variable's type, is sure to hold the interface's prototype.
  return symbol.flags & ts.SymbolFlags.Variable && checker.getTypeOfSymbol(symbol) === type ? symbol : undefined;
}

/**
 * The class that a property such as `Rect: typeof Rect` holds. The property must have the class's name, since one like
 * `shapeClass: typeof Rect` might hold a subclass.
 */
function classHeldBy(checker: ts.TypeChecker, property: ts.Symbol): ts.Symbol | undefined {
  const type = checker.getTypeOfSymbol(property);
  const symbol = type.getSymbol() && checker.getMergedSymbol(type.symbol);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Class) || checker.getTypeOfSymbol(symbol) !== type) return undefined;
  const name = ts.getNameOfDeclaration(symbol.valueDeclaration)?.getText();
  // A suffix is ignored, because bundled declarations rename a second class called `Map` to `Map$1`.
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
    // Only a class's direct static properties are searched. Every subclass inherits them, so going deeper would be
    // slow.
    const depth = holder.flags & ts.SymbolFlags.Class ? 1 : PROPERTY_DEPTH;
    for (const [symbol, keys] of classesHeldBy(checker, holder, depth)) {
      if (!found.get(symbol)?.some(isImported)) note(symbol, { module, path: [...path, ...keys] });
    }
  }
  return found;
}
