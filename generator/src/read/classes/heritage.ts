// Reads the `extends` and `implements` relations among all the classes and interfaces of a program.
import { ts } from "ts-morph";
import { classOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { mappedClasses, usesKeyof } from "./mapped-types.js";

type Relation = (this: void, type: ts.InterfaceType) => readonly ts.InterfaceType[];

export interface Heritage {
  /** Every class and interface, each listed after its parents. */
  readonly all: readonly ts.InterfaceType[];
  readonly parentsOf: Relation;
  /** The parents that a type has only through a mapped type, as in `extends Omit<Player, "volume">`. */
  readonly mappedParentsOf: Relation;
  /** The types in a class's `implements` clause. */
  readonly implementedBy: Relation;
  /** The types that a class implements only through a mapped type, as in `implements Readonly<Queue>`. */
  readonly mappedImplementedBy: Relation;
  /** The type itself, and all of its direct and indirect parents. */
  readonly ancestryOf: Relation;
}

type Declaration = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

const isDeclaration = (node: ts.Node): node is Declaration => ts.isClassLike(node) || ts.isInterfaceDeclaration(node);

const classesIn = (type: ts.Type): ts.InterfaceType[] =>
  type.isIntersection() ? type.types.flatMap(classesIn) : [classOf(type) ?? []].flat();

function declarationsIn(file: ts.SourceFile): Declaration[] {
  const found: Declaration[] = [];
  const visit = (node: ts.Node): void => {
    if (isDeclaration(node)) found.push(node);
    if (!file.isDeclarationFile || ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return found;
}

function clausesOf({ symbol }: ts.Type, token: ts.SyntaxKind): ts.Node[] {
  const clauses = (symbol.declarations ?? []).filter(isDeclaration).flatMap((node) => node.heritageClauses ?? []);
  return clauses.flatMap((clause) => (clause.token === token ? clause.types : []));
}

/**
 * Whether `node` is `Omit<A, keyof B>`, where `B` is one of `bases`. That omits `B`'s extension methods too, so the two
 * bases cannot conflict.
 */
function omitsKeysOf(checker: ts.TypeChecker, node: ts.Node, bases: readonly ts.Type[]): boolean {
  const isOmit = ts.isExpressionWithTypeArguments(node) && node.expression.getText() === "Omit";
  const keys = isOmit ? node.typeArguments?.[1] : undefined;
  if (!keys || !ts.isTypeOperatorNode(keys) || keys.operator !== ts.SyntaxKind.KeyOfKeyword) return false;
  return classesIn(checker.getTypeFromTypeNode(keys.type)).some((type) => bases.includes(type));
}

export function readHeritage({ checker, source }: Context): Heritage {
  function classesAmong(types: readonly ts.Type[], written: readonly ts.Node[]) {
    const plain = types.flatMap(classesIn);
    const found = types.flatMap((type) => mappedClasses(checker, type)).filter((type) => !plain.includes(type));
    const isMapping = (node: ts.Node): boolean => usesKeyof(checker, node) && !omitsKeysOf(checker, node, plain);
    const mapped = found.length > 0 && written.some(isMapping) ? found : [];
    return { all: [...new Set([...plain, ...mapped])], mapped };
  }

  const relations = new Map<ts.InterfaceType, Record<"parents" | "implemented", ReturnType<typeof classesAmong>>>();
  const all: ts.InterfaceType[] = [];
  const add = (type: ts.InterfaceType): void => {
    if (relations.has(type)) return;
    const parents = classesAmong(checker.getBaseTypes(type), clausesOf(type, ts.SyntaxKind.ExtendsKeyword));
    const clauses = clausesOf(type, ts.SyntaxKind.ImplementsKeyword);
    const implemented = classesAmong(
      clauses.map((node) => checker.getTypeAtLocation(node)),
      clauses,
    );
    relations.set(type, { parents, implemented });
    parents.all.forEach(add);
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
    add(type);
    relations.get(type)?.implemented.all.forEach(add);
  }

  const parentsOf: Relation = (type) => relations.get(type)?.parents.all ?? [];
  function ancestryOf(type: ts.InterfaceType): ts.InterfaceType[] {
    const found = new Set([type]);
    for (const each of found) for (const parent of parentsOf(each)) found.add(parent);
    return [...found];
  }
  return {
    all,
    parentsOf,
    ancestryOf,
    mappedParentsOf: (type) => relations.get(type)?.parents.mapped ?? [],
    implementedBy: (type) => relations.get(type)?.implemented.all ?? [],
    mappedImplementedBy: (type) => relations.get(type)?.implemented.mapped ?? [],
  };
}
