// What docs/steps.md says of namespaces: which are objects with chains, and what their members are.
import ts from "typescript";
import type { Context } from "../program/context.js";
import { resolved } from "../program/types.js";
import { isWritable } from "./visibility.js";

/** Whether a symbol is a namespace with values, and no class or enum as well. */
export const isPlainNamespace = ({ flags }: ts.Symbol): boolean =>
  (flags & ts.SymbolFlags.ValueModule) !== 0 && !(flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum));

export const namespaceMembersOf = (context: Context, namespace: ts.Type): ts.Symbol[] =>
  namespace
    .getProperties()
    .filter((member) => resolved(context, member).flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable));

/** Whether a member is a constant that is no object: `const`, or a name such as `CLICK`. */
export const isPrimitiveConstant = (context: Context, member: ts.Symbol): boolean =>
  !(context.checker.getTypeOfSymbol(member).flags & ts.TypeFlags.StructuredType) &&
  (member.name === member.name.toUpperCase() || isModuleExport(member) || !isWritable(member));

/** Whether a namespace's member comes from an `export { ... }` list or from the top of a file, and so cannot be assigned. */
export const isModuleExport = ({ flags, valueDeclaration }: ts.Symbol): boolean =>
  (flags & ts.SymbolFlags.Alias) !== 0 ||
  ((flags & ts.SymbolFlags.Variable) !== 0 &&
    valueDeclaration !== undefined &&
    ts.isExternalModule(valueDeclaration.getSourceFile()) &&
    !ts.findAncestor(valueDeclaration, ts.isModuleBlock));
