// A namespace of functions and variables, such as `vscode.window`, is an object at run time, and gets a chain like one.
import { ts } from "ts-morph";
import { code } from "../../model/code.js";
import { Rank } from "../../model/rank.js";
import type { ChainedType } from "../chained-type.js";
import { resolveAlias } from "../compiler/exports.js";
import { isReadonly, moduleValue, readonlyProperty } from "../compiler/internals.js";
import type { Context } from "../context.js";
import { codeOf, type PublicName } from "../public-names.js";
import { displayPath, exclusionOf, isIncluded } from "./exported.js";
import { isVisible } from "./type-paths.js";

/** The members of a class or an enum are static, and get no steps even if a namespace adds to them. */
const HAS_STATICS = ts.SymbolFlags.Class | ts.SymbolFlags.Enum;

const MEMBER = ts.SymbolFlags.Function | ts.SymbolFlags.Variable | ts.SymbolFlags.Property;

/** A namespace's functions and variables, under their exported names. Its classes, enums and namespaces are left out. */
export function namespaceMembers(checker: ts.TypeChecker, namespace: ts.Type): ts.Symbol[] {
  return checker.getPropertiesOfType(namespace).flatMap((exported) => {
    const member = resolveAlias(checker, exported);
    if (!(member.flags & MEMBER)) return [];
    // A module's exports cannot be assigned from outside. Bundlers declare a module as `namespace a { export { b } }`.
    const isOfModule = exported.flags & ts.SymbolFlags.Alias || namespace.symbol.declarations?.some(ts.isSourceFile);
    return isOfModule ? readonlyProperty(checker, member, exported.escapedName) : exported;
  });
}

/**
 * Whether a namespace's member is a constant: it is readonly, or its name has no lower-case letter. The name counts
 * because `tsc` declares the JavaScript `{ CLICK: "click" }` as a namespace with `let CLICK`.
 */
const isConstant = (member: ts.Symbol): boolean => isReadonly(member) || !/\p{Ll}/u.test(member.name);

/** The namespaces that a module exports as a whole, with `export = namespace`. Users get them by a default import. */
function assignedNamespaces({ checker, names, source }: Context): PublicName[] {
  const assigned = source.entries.flatMap(({ specifier: module, symbol }) => {
    const value = resolveAlias(checker, moduleValue(checker, symbol));
    const nodes = value.declarations ?? [];
    const isOwn = nodes.every(
      (node) => ts.isModuleDeclaration(node) && ts.isIdentifier(node.name) && source.owns(node.getSourceFile()),
    );
    return isOwn && !names.of(value) ? { symbol: value, module, path: ["default"] } : [];
  });
  return [...new Map(assigned.toReversed().map((name) => [name.symbol, name])).values()];
}

/** The exported namespaces that get chains. One that holds only types, classes or primitive constants needs none. */
export function exportedNamespaces(context: Context): ChainedType[] {
  const { checker, names } = context;
  const mayHaveStep = (member: ts.Symbol): boolean =>
    isVisible(member) &&
    (!isConstant(member) || (checker.getTypeOfSymbol(member).flags & ts.TypeFlags.StructuredType) !== 0);
  return [...names.own, ...assignedNamespaces(context)].flatMap((name) => {
    const { symbol, module } = name;
    if (!(symbol.flags & ts.SymbolFlags.ValueModule) || symbol.flags & HAS_STATICS) return [];
    const type = checker.getTypeOfSymbol(symbol);
    if (!namespaceMembers(checker, type).some(mayHaveStep)) return [];
    const chained: ChainedType = {
      type,
      symbol,
      typeParameters: [],
      path: displayPath(name),
      module,
      rank: Rank.Namespace,
      code: code`(typeof ${codeOf(name)})`,
      named: false,
    };
    return isIncluded(context, chained) && !exclusionOf(context, chained) ? chained : [];
  });
}
