// Chooses the name by which a chain's statements refer to its object.
import { definitionOf, isIdentifier, isVerb } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { accessOf } from "../read/access.js";
import type { Chain, Link } from "../read/chains.js";
import { watchEarlyReads } from "../read/early-reads.js";
import { isQuiet } from "../read/effects.js";
import type { Source } from "../read/source.js";
import { storingOf } from "../read/statements.js";
import { isAnonymous, isWritten, someEagerNode } from "../read/syntax.js";
import { holdOf, isNeverAssigned } from "../read/variables.js";
import { isInList } from "../read/position.js";
import { actionOf } from "./expand-step.js";

/**
 * Whether a link is a verb that takes a callback. Once inlined, the callback may use the object's name in a closure
 * that runs long after the chain, so that name must never be reassigned.
 */
const takesCallback = ({ name }: Link): boolean =>
  isVerb(name) &&
  (name === "$map" ||
    (definitionOf(name).forms ?? []).some((form) => form.includes("piece") || form.includes("action")));

export const isQuietLink = (source: Source, type: ts.Type, link: Link): boolean => {
  const action = actionOf(source, type, link);
  return action !== undefined && isQuiet(source, type, action);
};

/** Returns the text of the chain's head if the statements can repeat it, because it gives the same object each time. */
export function reusableName(
  source: Source,
  { head, links }: Chain,
  type: ts.Type,
  isResultUsed: boolean,
): string | undefined {
  const { ts } = source;
  const access = accessOf(source, head);
  if (!access) return undefined;
  if (links.some(takesCallback)) {
    const isLasting = !access.owner && (!ts.isIdentifier(head) || isNeverAssigned(source, head));
    return isLasting ? head.getText() : undefined;
  }
  const names = new Set([access.root.getText(), ...access.keys]);
  const writes = (link: Link): boolean =>
    access.keys.includes(actionOf(source, type, link)?.path.at(-1) ?? "") ||
    link.call.arguments.some((each) =>
      someEagerNode(source, each, (node) => ts.isIdentifier(node) && names.has(node.text) && isWritten(source, node)),
    );
  const hold = holdOf(source, access);
  if (hold === "computed" || links.some(writes)) return undefined;
  // The last step may assign to the variable or property that holds the object. That is safe, since its statement has
  // already evaluated the object by then.
  const last = links.at(-1);
  const isLastFree = !isResultUsed && last && actionOf(source, type, last)?.path.length === 1;
  const isSteady =
    hold === "fixed" || links.slice(0, isLastFree ? -1 : undefined).every((link) => isQuietLink(source, type, link));
  return isSteady ? head.getText() : undefined;
}

/** The statement `const o = chain` or `o = chain`, if `o` can be set first and then stand for the object. */
export function storingStatement(
  source: Source,
  chain: Chain,
  type: ts.Type,
): { statement: ts.Statement; name: string } | undefined {
  const { ts } = source;
  const statement = ts.findAncestor(chain.node, ts.isStatement);
  const storing = statement && isInList(source, statement) ? storingOf(source, statement) : undefined;
  if (!statement || storing?.value !== chain.node || chain.gives !== "object" || isAnonymous(source, chain.head))
    return undefined;
  const { node } = storing.target;
  const isNew =
    ts.isVariableDeclaration(node.parent) && (ts.getCombinedNodeFlags(node.parent) & ts.NodeFlags.BlockScoped) !== 0;
  // A new `const` or `let` may be set before the steps run, since code that used it any earlier would have thrown.
  if (isNew && ts.isIdentifier(node) && (!chain.links.some(takesCallback) || isNeverAssigned(source, node)))
    return { statement, name: node.text };
  const isUnnoticed = watchEarlyReads(source, { target: storing.target, value: chain.head });
  const isSafe = (link: Link): boolean =>
    !takesCallback(link) && isUnnoticed(link.call.arguments, actionOf(source, type, link), link.call.end);
  return chain.links.every(isSafe) ? { statement, name: node.getText() } : undefined;
}

/** Suggests a variable name from the object's class: `mesh` for a `Mesh`, and `divElement` for an `HTMLDivElement`. */
export function wantedName(type: ts.Type): string {
  const name = (type.getSymbol()?.name ?? "").replace(/^[A-Z]+(?=[A-Z][a-z])/, "");
  const lowered = name.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase());
  return isIdentifier(lowered) && !name.startsWith("_") ? lowered : "object";
}
