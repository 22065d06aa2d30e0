// Finds the calls that may be those of extension methods. Only the object can tell, when the program runs.
import type { CallExpression, MemberExpression, Node } from "oxc-parser";
import { asNode, type Module } from "../../read/module.js";
import { innermost, nameOf, usageOf } from "../../read/syntax.js";
import type { Extensions } from "../extensions.js";

export interface ExtensionCall {
  readonly name: string;
  readonly member: MemberExpression;
  readonly call: CallExpression;
}

/** The node that declares what an identifier refers to. */
export function declarationOf(module: Module, identifier: Node): Node | undefined {
  const [definition] = module.referenceOf(identifier)?.resolved?.defs ?? [];
  return definition && asNode(definition.node);
}

/** The name of a member, also where it is written as a template without placeholders. */
export function memberName({ property, computed }: MemberExpression): string | undefined {
  const key = innermost(property);
  if (key.type !== "TemplateLiteral" || key.expressions.length > 0) return nameOf(property, computed);
  return key.quasis[0]?.value.cooked ?? undefined;
}

/** A module's namespace has no extension methods, and a bundler can drop its unused exports only if it sees each use. */
const isNamespace = (module: Module, object: Node): boolean =>
  declarationOf(module, innermost(object))?.type === "ImportNamespaceSpecifier";

/** In source order, so a call comes before those that are inside it. */
export function findCalls(module: Module, extensions: Extensions): ExtensionCall[] {
  const calls = module.nodes.flatMap((member): ExtensionCall[] => {
    if (member.type !== "MemberExpression") return [];
    const name = memberName(member);
    if (name === undefined || !extensions.has(name) || isNamespace(module, member.object)) return [];
    // In `(a?.withName)("b")`, the method is a value by the time that it is called.
    const { node, parent: call, endsOptional } = usageOf(module, member);
    return call.type === "CallExpression" && call.callee === node && !endsOptional ? [{ name, member, call }] : [];
  });
  return calls.sort((a, b) => a.call.start - b.call.start || b.call.end - a.call.end);
}
