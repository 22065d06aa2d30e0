// Who extends and who implements whom, among all the classes and interfaces of a program.
import { ts } from "ts-morph";
import type { Context } from "../context.js";
import { classOf } from "../symbols.js";

export interface Heir {
  readonly symbol: ts.Symbol;
  readonly type: ts.InterfaceType;
  readonly parents: Heir[];
  readonly implemented: Heir[];
}

/** These pass on whatever members their first argument gains. */
const PASSING_ON = new Set(["Omit", "Readonly", "Required"]);

function classesIn(type: ts.Type): ts.InterfaceType[] {
  if (type.isIntersection()) return type.types.flatMap(classesIn);
  const [mapped] = PASSING_ON.has(type.aliasSymbol?.name ?? "") ? (type.aliasTypeArguments ?? []) : [];
  return mapped ? classesIn(mapped) : [classOf(type) ?? []].flat();
}

function declarationsIn(file: ts.SourceFile): (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[] {
  const found: (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) found.push(node);
    if (!file.isDeclarationFile || ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return found;
}

/** Each comes after its parents. */
export function readHeritage({ checker, source }: Context): Heir[] {
  const heirs = new Map<ts.InterfaceType, Heir>();
  const ordered: Heir[] = [];
  const heirOf = (type: ts.InterfaceType): Heir => {
    const known = heirs.get(type);
    if (known) return known;
    const heir: Heir = { symbol: checker.getMergedSymbol(type.symbol), type, parents: [], implemented: [] };
    heirs.set(type, heir);
    heir.parents.push(...new Set(checker.getBaseTypes(type).flatMap(classesIn).map(heirOf)));
    ordered.push(heir);
    return heir;
  };

  const { program } = source;
  const files = program
    .getSourceFiles()
    .filter((file) => source.owns(file) || !program.isSourceFileDefaultLibrary(file));
  for (const node of files.flatMap(declarationsIn)) {
    const { symbol } = checker.getTypeAtLocation(node);
    const type = symbol && classOf(checker.getDeclaredTypeOfSymbol(symbol));
    if (!type) continue;
    const { implemented } = heirOf(type);
    const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
    for (const each of clause?.types ?? []) implemented.push(...classesIn(checker.getTypeAtLocation(each)).map(heirOf));
  }
  return ordered;
}
