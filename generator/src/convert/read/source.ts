import type { ts } from "ts-morph";
import type { Span } from "../model/edits.js";

/**
 * The compiler that made a program. It is passed around and never imported, because a linter's program comes from the
 * user's own TypeScript, whose enums have other values.
 */
export type Compiler = typeof ts;

/** One file of a program. */
export interface Source {
  readonly ts: Compiler;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
}

export function sourceOf(ts: Compiler, program: ts.Program, fileName: string): Source {
  const file = program.getSourceFile(fileName);
  if (!file) throw new Error(`The program has no file ${fileName}.`);
  return { ts, program, checker: program.getTypeChecker(), file };
}

/** Makes a function compute its result once for each source. */
export function perSource<T>(compute: (source: Source) => T): (source: Source) => T {
  const results = new WeakMap<Source, T>();
  return (source) => {
    if (!results.has(source)) results.set(source, compute(source));
    return results.get(source) as T;
  };
}

export const spanOf = (node: ts.Node): Span => ({ start: node.getStart(), end: node.end });

/**
 * A node and all that is inside it, in the order of the text. It does not look into a node that `enters` refuses. It
 * keeps its own stack, since a long chain nests deeply.
 */
export function* nodesIn(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): Generator<ts.Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (!enters(node)) continue;
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

export function someNode(
  root: ts.Node,
  test: (node: ts.Node) => boolean,
  enters?: (node: ts.Node) => boolean,
): boolean {
  for (const node of nodesIn(root, enters)) if (test(node)) return true;
  return false;
}

/** Every identifier of the file, by its text. */
export const identifiersOf = perSource(({ ts, file }): ReadonlyMap<string, readonly ts.Identifier[]> => {
  const byText = new Map<string, ts.Identifier[]>();
  for (const node of nodesIn(file)) {
    if (!ts.isIdentifier(node)) continue;
    const others = byText.get(node.text);
    if (others) others.push(node);
    else byText.set(node.text, [node]);
  }
  return byText;
});
