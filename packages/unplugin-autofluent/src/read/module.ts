// One parsed module, with the links that its syntax tree lacks: to a node's parent, and to an identifier's binding.
import { analyze, type Reference, type Variable } from "@typescript-eslint/scope-manager";
import { type Comment, type Node, type Program, parseSync, visitorKeys } from "oxc-parser";
import { childrenOf } from "./syntax.js";

/** Why something is left alone, and where it starts. */
export interface Skip {
  readonly start: number;
  readonly reason: string;
}

export interface Module {
  readonly code: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly nodes: readonly Node[];
  /** Whether `eval` is named, which can read and write any variable. */
  readonly hasEval: boolean;
  /** Whether Svelte has yet to compile it, as it does a `.svelte.js` file. */
  readonly isForSvelte: boolean;
  readonly commentEndingAt: (offset: number) => Comment | undefined;
  /** The program is its own parent. */
  parentOf(node: Node): Node;
  referenceOf(identifier: Node): Reference | undefined;
  /** The variable that an identifier declares. */
  variableOf(identifier: Node): Variable | undefined;
  /** The identifiers that use a variable at run time, apart from the one that initialises it. */
  usesOf(variable: Variable | undefined): Node[];
}

/** The scope analyser has its own types for the same tree. */
export const asNode = (node: { readonly type: string }): Node => node as Node;

/** An id's query can name the language, as that of a Vue component's script does. */
export function languageOf(id: string): "jsx" | "ts" | "tsx" {
  const typed = /\.[cm]?ts(x?)(\?|$)/.exec(id);
  if (!typed) return "jsx";
  return typed[1] ? "tsx" : "ts";
}

function findParents(program: Program): Map<Node, Node> {
  const parents = new Map<Node, Node>([[program, program]]);
  for (const node of parents.keys()) for (const child of childrenOf(node)) parents.set(child, node);
  return parents;
}

export function readModule(code: string, id: string): Module | Skip {
  const options = { lang: languageOf(id), sourceType: "module", astType: "ts", range: true } as const;
  const { program, comments, errors } = parseSync(id, code, { ...options, preserveParens: false });
  const [error] = errors;
  if (error) return { start: error.labels[0]?.start ?? 0, reason: `the file cannot be parsed: ${error.message}` };

  const parents = findParents(program);
  const tree = program as unknown as Parameters<typeof analyze>[0];
  const { scopes } = analyze(tree, { sourceType: "module", lib: [], jsxPragma: null, childVisitorKeys: visitorKeys });
  const references = new Map<Node, Reference>();
  const variables = new Map<Node, Variable>();
  for (const scope of scopes) {
    for (const reference of scope.references) references.set(asNode(reference.identifier), reference);
    for (const variable of scope.variables)
      for (const name of variable.identifiers) variables.set(asNode(name), variable);
  }

  const commentsByEnd = new Map(comments.map((comment) => [comment.end, comment]));
  const parentOf = (node: Node): Node => parents.get(node) ?? program;
  const isInType = (node: Node): boolean => {
    const parent = parentOf(node);
    return parent.type === "TSTypeQuery" || (parent.type === "TSQualifiedName" && isInType(parent));
  };
  return {
    code,
    program,
    comments,
    nodes: [...parents.keys()],
    hasEval: [...references.values()].some(({ identifier }) => identifier.name === "eval"),
    isForSvelte: /^[^?]*\.svelte(\.\w+)*\.[jt]s(\?|$)/.test(id),
    commentEndingAt: (offset) => commentsByEnd.get(offset),
    parentOf,
    referenceOf: (identifier) => references.get(identifier),
    variableOf: (identifier) => variables.get(identifier),
    usesOf: (variable) =>
      (variable?.references ?? [])
        .filter(({ init, isValueReference }) => isValueReference && !init)
        .map(({ identifier }) => asNode(identifier))
        .filter((identifier) => !isInType(identifier)),
  };
}
