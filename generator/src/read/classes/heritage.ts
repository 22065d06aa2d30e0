// Who extends and who implements whom, among all the classes and interfaces of a program.
import { ts } from "ts-morph";
import { classOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";

export interface Heritage {
  /** Each comes after its parents. */
  readonly all: readonly ts.InterfaceType[];
  parentsOf(this: void, type: ts.InterfaceType): readonly ts.InterfaceType[];
  implementedBy(this: void, type: ts.InterfaceType): readonly ts.InterfaceType[];
  /** A type and all that it inherits from. */
  ancestryOf(this: void, type: ts.InterfaceType): ts.InterfaceType[];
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

export function readHeritage({ checker, source }: Context): Heritage {
  const parents = new Map<ts.InterfaceType, ts.InterfaceType[]>();
  const implemented = new Map<ts.InterfaceType, ts.InterfaceType[]>();
  const all: ts.InterfaceType[] = [];
  const add = (type: ts.InterfaceType): void => {
    if (parents.has(type)) return;
    const bases = [...new Set(checker.getBaseTypes(type).flatMap(classesIn))];
    parents.set(type, bases);
    bases.forEach(add);
    all.push(type);
  };

  const { program } = source;
  const files = program
    .getSourceFiles()
    .filter((file) => source.owns(file) || !program.isSourceFileDefaultLibrary(file));
  for (const node of files.flatMap(declarationsIn)) {
    const { symbol } = checker.getTypeAtLocation(node);
    const type = symbol && classOf(checker.getDeclaredTypeOfSymbol(symbol));
    if (!type) continue;
    const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
    const others = (clause?.types ?? []).flatMap((each) => classesIn(checker.getTypeAtLocation(each)));
    implemented.set(type, [...(implemented.get(type) ?? []), ...others]);
    [type, ...others].forEach(add);
  }

  const parentsOf: Heritage["parentsOf"] = (type) => parents.get(type) ?? [];
  const ancestryOf: Heritage["ancestryOf"] = (type) => [type, ...parentsOf(type).flatMap(ancestryOf)];
  return { all, parentsOf, ancestryOf, implementedBy: (type) => implemented.get(type) ?? [] };
}
