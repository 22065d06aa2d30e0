// Reads the chains of a file, in both spellings.
import path from "node:path";
import { definitionOf, isVerb } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { ancestors, statOf } from "../../paths.js";
import { readText } from "../../text.js";
import type { Vocabulary } from "../model/library.js";
import { extendModulesOf, extensionOf, isExtensionName } from "./extensions.js";
import { vocabularyOf } from "./libraries.js";
import { memberAt, targetOf } from "./members.js";
import { nodesIn, type Source } from "./source.js";

/** One call of a step or a verb. */
export interface Link {
  readonly name: string;
  readonly call: ts.CallExpression;
  readonly vocabulary: Vocabulary;
}

export interface Chain {
  /** The whole chain, with its `.$value`. */
  readonly node: ts.Expression;
  /** The expression that gives the object. */
  readonly head: ts.Expression;
  /** The `fluent(...)` call that starts the chain. It is `undefined` for a chain of extension methods. */
  readonly start: ts.CallExpression | undefined;
  readonly links: readonly Link[];
  /** What `node` gives: the object, the chain, or the result of its last verb, such as `$isIn` or `$map`. */
  readonly gives: "object" | "chain" | "result";
  readonly isOptional: boolean;
}

const CORE: Vocabulary = { spelling: "fluent", dialect: {}, steps: new Map() };

function isInCore(file: string): boolean {
  const manifests = [...ancestors(path.posix.dirname(file))].map((folder) => `${folder}/package.json`).filter(statOf);
  return manifests.some((each) => /"name":\s*"fluent-extensions"/.test(readText(each)));
}

/** Returns the steps of the module that `name` comes from, if `name` refers to the core's or a generated `fluent`. */
export function vocabularyOfFluent(source: Source, name: ts.Node): Vocabulary | undefined {
  const symbol = targetOf(source, name);
  const file = symbol?.name === "fluent" ? symbol.declarations?.[0]?.getSourceFile().fileName : undefined;
  return file === undefined ? undefined : (vocabularyOf(file) ?? (isInCore(file) ? CORE : undefined));
}

export const givesResult = (name: string): boolean =>
  name === "$map" || (isVerb(name) && definitionOf(name).answers === true);

function readFluentChain(source: Source, start: ts.CallExpression): Chain | undefined {
  const { ts } = source;
  const [head, ...others] = start.arguments;
  const callee = start.expression;
  const isName = ts.isIdentifier(callee) || (ts.isPropertyAccessExpression(callee) && callee.name.text === "fluent");
  if (!head || others.length > 0 || !isName || ts.isSpreadElement(head)) return undefined;
  const vocabulary = vocabularyOfFluent(source, callee);
  if (!vocabulary) return undefined;
  const links: Link[] = [];
  let [node, isOptional]: [ts.Expression, boolean] = [start, false];
  for (;;) {
    let outer: ts.Node = node;
    while (ts.isParenthesizedExpression(outer.parent) || ts.isNonNullExpression(outer.parent)) outer = outer.parent;
    const { parent: access } = outer;
    if (!ts.isPropertyAccessExpression(access)) break;
    isOptional ||= access.questionDotToken !== undefined;
    const name = access.name.text;
    if (name === "$value") return { node: access, head, start, links, gives: "object", isOptional };
    if (!ts.isCallExpression(access.parent) || access.parent.expression !== access) break;
    node = access.parent;
    links.push({ name, call: access.parent, vocabulary });
    if (givesResult(name)) return { node, head, start, links, gives: "result", isOptional };
  }
  return { node, head, start, links, gives: "chain", isOptional };
}

/** The verbs of extension methods know the containers of every `/extend` module that is loaded. */
function withAllContainers(source: Source, vocabulary: Vocabulary): Vocabulary {
  const containers = [vocabulary, ...extendModulesOf(source).values()].flatMap(
    ({ dialect }) => dialect.containers ?? [],
  );
  return { ...vocabulary, dialect: { ...vocabulary.dialect, containers } };
}

function readExtensionChain(source: Source, node: ts.CallExpression): Chain | undefined {
  const { ts } = source;
  const links: Link[] = [];
  let [head, isOptional]: [ts.Expression, boolean] = [node, false];
  while (!isOptional && ts.isCallExpression(head) && ts.isPropertyAccessExpression(head.expression)) {
    const access: ts.PropertyAccessExpression = head.expression;
    const name = access.name.text;
    const vocabulary = isExtensionName(source, name) && extensionOf(source, memberAt(source, access));
    if (!vocabulary) break;
    links.push({ name, call: head, vocabulary: withAllContainers(source, vocabulary) });
    isOptional =
      ts.isOptionalChain(head) && (access.questionDotToken !== undefined || !ts.isCallExpression(access.expression));
    head = access.expression;
  }
  if (links.length === 0) return undefined;
  return {
    node,
    head,
    start: undefined,
    links: links.reverse(),
    gives: "object",
    isOptional: ts.isOptionalChain(node),
  };
}

/** Every chain of a file, in the order of the text. A chain comes before those inside it. */
export function chainsOf(source: Source): Chain[] {
  const chains: Chain[] = [];
  const linked = new Set<ts.Node>();
  for (const node of nodesIn(source.file)) {
    if (!source.ts.isCallExpression(node) || linked.has(node)) continue;
    const chain = readExtensionChain(source, node) ?? readFluentChain(source, node);
    if (chain) chains.push(chain);
    for (const { call } of chain?.links ?? []) linked.add(call);
  }
  return chains.sort((a, b) => a.node.getStart() - b.node.getStart() || b.node.end - a.node.end);
}
