// Reads a chain step by step, from the expression that starts it to the last one that is known to belong to it.
import { definitionOf, isVerb, type Role, type Step, type Verb } from "fluent-extensions/definitions";
import type { CallExpression, MemberExpression, Node } from "oxc-parser";
import type { Library } from "../libraries/find-library.js";
import type { Module } from "./module.js";
import { type Piece, readPiece } from "./piece.js";
import { nameOf, type Usage, usageOf } from "./syntax.js";
import { isObjectLiteral } from "./values.js";

export interface Link {
  readonly name: string;
  readonly meaning: Step | Verb;
  readonly member: MemberExpression;
  readonly call: CallExpression;
  readonly roles: readonly Role[];
  /** Its callbacks that get a chain, in order. */
  readonly pieces: readonly Piece[];
  /** Whether it has another such callback, whose uses of the chain cannot be seen. */
  readonly hasOpaqueCallback: boolean;
}

export interface Chain {
  readonly library: Library;
  /** A call of `fluent`, or a use of a callback's parameter. */
  readonly root: Node;
  readonly links: readonly Link[];
  /** The whole expression. */
  readonly node: Node;
  /** What it gives. */
  readonly result: "answer" | "chain" | "object";
  /** Whether a `?.` can cut it short. */
  readonly optional: boolean;
  /** Why what follows the last link is not read as part of the chain. */
  readonly skipReason?: string;
  /** Whether what follows is a name that the library does not have. */
  readonly hasUnknownStep?: true;
}

const PARENTHESISED = "a chain with ?. goes on outside its parentheses";

/** The role of each argument, unless a spread or a wrong count leaves that open. */
function rolesOf(module: Module, verb: Verb, args: readonly Node[]): readonly Role[] | undefined {
  const { forms, rest } = definitionOf(verb);
  const spread = args.findIndex(({ type }) => type === "SpreadElement");
  if (rest) return (spread < 0 ? args.length : spread) < rest.least ? undefined : args.map(() => rest.role);
  const fits = (form: readonly Role[]): boolean =>
    form.length === args.length &&
    args.every((each, index) => form[index] !== "values" || isObjectLiteral(module, each));
  return spread < 0 ? forms?.find(fits) : undefined;
}

/** The link, or why there is none. */
function readLink(
  module: Module,
  library: Library,
  { member, name, meaning }: Pick<Link, "meaning" | "member" | "name">,
): Link | string {
  const { node, parent: call } = usageOf(module, member);
  if (call.type !== "CallExpression" || call.callee !== node) return `${name} is used without being called`;
  const roles = typeof meaning === "string" ? rolesOf(module, meaning, call.arguments) : [];
  if (!roles) return `the arguments of ${name} are spread, or are too few or too many`;
  const pieces: Piece[] = [];
  let hasOpaqueCallback = false;
  for (const argument of call.arguments.filter((_, index) => roles[index] === "piece")) {
    const piece = readPiece(module, argument);
    if (typeof piece !== "string") pieces.push(piece);
    else if (library.compact) hasOpaqueCallback = true;
    else return `the callback of ${name} ${piece}`;
  }
  return { name, meaning, member, call, roles, pieces, hasOpaqueCallback };
}

export function memberAfter({ node, parent }: Usage): MemberExpression | undefined {
  return parent.type === "MemberExpression" && parent.object === node ? parent : undefined;
}

export function readChain(module: Module, library: Library, root: Node): Chain {
  const links: Link[] = [];
  let node = root;
  let optional = false;
  let mayBeMissing = root.type === "CallExpression";
  const end = (result: Chain["result"], skipReason?: string): Chain => {
    return { library, root, links, node, result, optional, ...(skipReason && { skipReason }) };
  };

  for (;;) {
    const usage = usageOf(module, node);
    const member = memberAfter(usage);
    if (!member) return end("chain");
    if (optional && usage.endsOptional) return end("chain", PARENTHESISED);
    optional ||= mayBeMissing && member.optional;

    const name = nameOf(member.property, member.computed);
    if (name === undefined) return end("chain", "a step has a computed name");
    if (name === "$value") {
      node = member;
      return end("object");
    }
    const meaning = isVerb(name) ? name : library.steps.get(name);
    if (!meaning)
      return { ...end("chain", `${JSON.stringify(name)} is not a step of this package`), hasUnknownStep: true };
    const link = readLink(module, library, { member, name, meaning });
    if (typeof link === "string") return end("chain", link);
    if (optional && usageOf(module, member).endsOptional) return end("chain", PARENTHESISED);
    links.push(link);
    node = link.call;
    mayBeMissing = link.meaning === "$map";
    if (typeof link.meaning === "string" && definitionOf(link.meaning).answers) return end("answer");
  }
}
