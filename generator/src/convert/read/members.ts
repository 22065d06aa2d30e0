// What the declarations say about an object's members.
import type { ts } from "ts-morph";
import type { Source } from "./source.js";

export const isUntyped = ({ ts }: Source, type: ts.Type): boolean =>
  (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) !== 0;

/** A union's members, or the type alone. A type parameter counts as its constraint. */
export function variantsOf({ checker }: Source, type: ts.Type): readonly ts.Type[] {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  return bound.isUnion() ? bound.types : [bound];
}

export const mayBeMissing = (source: Source, type: ts.Type): boolean =>
  variantsOf(source, type).some(({ flags }) => flags & (source.ts.TypeFlags.Null | source.ts.TypeFlags.Undefined));

export const memberOfType = ({ checker }: Source, type: ts.Type, key: string): ts.Symbol | undefined =>
  checker.getPropertyOfType(checker.getApparentType(checker.getNonNullableType(type)), key);

/**
 * Looks up the member for each key of a path. Once a key is not declared, the result is `undefined` for it and for all
 * later keys.
 */
export function membersAlong(source: Source, start: ts.Type, path: readonly string[]): (ts.Symbol | undefined)[] {
  let type: ts.Type | undefined = start;
  return path.map((key) => {
    const member = type && memberOfType(source, type, key);
    type = member && source.checker.getTypeOfSymbol(member);
    return member;
  });
}

export function typeAlong(source: Source, start: ts.Type, path: readonly string[]): ts.Type | undefined {
  if (path.length === 0) return start;
  const member = membersAlong(source, start, path).at(-1);
  return member && source.checker.getTypeOfSymbol(member);
}

/** Who wrote a declaration: ECMAScript, the DOM, a library that ships declarations, or the project itself. */
export type Origin = "language" | "platform" | "library" | "project";

export function originOf({ program }: Source, declaration: ts.Node | undefined): Origin {
  const file = declaration?.getSourceFile();
  if (!file?.isDeclarationFile) return "project";
  if (!program.isSourceFileDefaultLibrary(file)) return "library";
  return /lib\.(?:dom|webworker)[^/]*$/.test(file.fileName) ? "platform" : "language";
}

export const originOfSymbol = (source: Source, symbol: ts.Symbol | undefined): Origin =>
  originOf(source, symbol?.declarations?.[0]);

/** Whether reading or writing a member runs no code of a library or of the project, as far as its declaration shows. */
export function isField(source: Source, member: ts.Symbol | undefined): member is ts.Symbol {
  const { ts } = source;
  if (!member) return false;
  if (originOfSymbol(source, member) === "platform") return true;
  // A decorator can turn a field into an accessor.
  const runsCode = (node: ts.Node): boolean =>
    ts.isAccessor(node) || (ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined);
  return !member.declarations?.some(runsCode);
}

/**
 * How stable an expression's value is: it never changes, it changes only by an assignment, or it may differ at each
 * evaluation.
 */
export type Hold = "fixed" | "assignable" | "computed";

export const weakest = (holds: readonly Hold[]): Hold =>
  holds.includes("computed") ? "computed" : holds.includes("assignable") ? "assignable" : "fixed";

export function holdOfMember(source: Source, member: ts.Symbol | undefined): Hold {
  const { ts } = source;
  if (!isField(source, member)) return "computed";
  const declarations = member.declarations ?? [];
  // The DOM declares both `firstChild`, which changes, and `classList`, which does not, as readonly. Only the `null` in
  // the type of `firstChild` tells them apart.
  if (originOfSymbol(source, member) === "platform")
    return declarations.some((each) => /\bnull\b/.test(each.getText())) ? "computed" : "fixed";
  // JavaScript's own readonly properties can change too, as a set's `size` does. Only constants such as `Math.PI` cannot.
  const isProperty = (member.flags & ts.SymbolFlags.Property) !== 0;
  if (originOfSymbol(source, member) === "language" && isProperty && /[a-z]/.test(member.name)) return "computed";
  const isFixed = (node: ts.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) !== 0 ||
    (ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0) ||
    ts.isEnumMember(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isFunctionLike(node);
  return declarations.length > 0 && declarations.every(isFixed) ? "fixed" : "assignable";
}

export const holdAlong = (source: Source, type: ts.Type, path: readonly string[]): Hold =>
  weakest(membersAlong(source, type, path).map((member) => holdOfMember(source, member)));

/** The symbol that a name stands for, through any imports. */
export function targetOf({ ts, checker }: Source, node: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The member that an access such as `a.b` or `a["b"]` reads. */
export const memberAt = (source: Source, node: ts.Expression): ts.Symbol | undefined =>
  targetOf(source, source.ts.isElementAccessExpression(node) ? node.argumentExpression : node);
