// The ways in which a user gets hold of an object whose type the library does not export.
import ts from "typescript";
import type { Context } from "../program/context.js";
import { overloadsOf } from "../program/types.js";
import { isHidden, isMethod, isPublic, isTaggedHidden } from "./visibility.js";

export interface Held {
  /** What follows the holder's name: `.options`, `.create()`, or `()` for the result of a function. */
  readonly step: string;
  readonly type: ts.Type;
}

/** The results of a function's last four overloads. That of a generic one depends on the call, and is not checked. */
export function resultsOf({ checker }: Context, callee: ts.Type, step = ""): Held[] {
  return overloadsOf(callee)
    .slice(-4)
    .filter(({ typeParameters, declaration }) => !typeParameters && !isTaggedHidden(declaration))
    .map((overload) => overload.getReturnType())
    .filter(({ flags }) => flags & ts.TypeFlags.StructuredType)
    .map((result) => ({ step: `${step}()`, type: checker.getAwaitedType(result) ?? result }));
}

const visibleMembers = (type: ts.Type): ts.Symbol[] =>
  type.getProperties().filter((property) => isPublic(property) && !isHidden(property));

export const propertiesOf = ({ checker }: Context, type: ts.Type): Held[] =>
  visibleMembers(type)
    .filter((property) => !isMethod(property))
    .map((property) => ({ step: `.${property.name}`, type: checker.getTypeOfSymbol(property) }));

export const methodResultsOf = (context: Context, type: ts.Type): Held[] =>
  visibleMembers(type).flatMap((method) =>
    resultsOf(context, context.checker.getTypeOfSymbol(method), `.${method.name}`),
  );

/** An exported constant, and what an exported function or the static methods of a class return. */
export function heldByExport(context: Context, symbol: ts.Symbol): Held[] {
  if (!(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Class))) return [];
  if (symbol.name.startsWith("_") || symbol.declarations?.every(isTaggedHidden)) return [];
  const type = context.checker.getTypeOfSymbol(symbol);
  const constant = symbol.flags & ts.SymbolFlags.Variable ? [{ step: "", type }] : [];
  return [...constant, ...resultsOf(context, type), ...methodResultsOf(context, type)];
}
