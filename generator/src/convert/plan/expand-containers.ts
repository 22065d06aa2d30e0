// Writes the collection verbs, such as `$add`, `$removeFrom` and `$isIn`, as plain code.
import type { Container } from "fluent-extensions/runtime";
import type { ts } from "ts-morph";
import { type Code, code, listed, statement } from "../model/code.js";
import { accessOf } from "../read/access.js";
import { ARRAY, containerOf, SET } from "../read/dialect.js";
import { isInert } from "../read/effects.js";
import { isUntyped, memberOfType, typeAlong, variantsOf } from "../read/members.js";
import { resultOf } from "./expand-piece.js";
import { asReceiver, copyOf, evaluate, type Expansion, keep, memberText, refuse } from "./expansion.js";

interface Unwrapped {
  readonly code: Code;
  readonly type: ts.Type;
}

/**
 * Returns the code for an argument, with `.$value` added if the argument is a chain. With `asOwner`, the code gets
 * parentheses if it needs them before a `.member`.
 */
export function unwrap(expansion: Expansion, node: ts.Expression, asOwner = true): Unwrapped {
  const { source } = expansion;
  const type = source.checker.getTypeAtLocation(node);
  const variants = variantsOf(source, type);
  const chains = variants.filter((each) => memberOfType(source, each, "$value"));
  if (isUntyped(source, type) || (chains.length > 0 && chains.length < variants.length)) refuse("untyped");
  if (chains.length === 0) return { code: asOwner ? asReceiver(expansion, node) : copyOf(node), type };
  if (source.ts.isSpreadElement(node)) refuse("verb");
  return { code: code`${asReceiver(expansion, node)}.$value`, type: typeAlong(source, type, ["$value"]) ?? type };
}

const kindOf = ({ source, vocabulary }: Expansion, type: ts.Type): Container =>
  containerOf(source, vocabulary.dialect, type) ?? refuse("untyped");

/** A call of a collection's method. */
export const callOn = (expansion: Expansion, collection: ts.Expression, method: string, args: Code): Code =>
  code`${unwrap(expansion, collection).code}${memberText(expansion, "", [method])}(${args})`;

export function expandAdd(expansion: Expansion, children: readonly ts.Expression[]): void {
  const { source, object, lines } = expansion;
  const { add, variadic } = kindOf(expansion, object.type);
  const method = memberText(expansion, object.text, [add]);
  const values = children.map((child) => unwrap(expansion, child, false).code);
  if (variadic) return void lines.push(statement`${method}(${listed(values)})`);
  if (children.some(source.ts.isSpreadElement)) refuse("verb");
  // The verb evaluates all of its children before it adds the first, so the statements must do so too.
  const ready = children.map((child, index) => {
    const value = values[index] ?? [];
    if (children.length === 1) return value;
    return value.length === 1 ? evaluate(expansion, child, "child") : [keep(expansion, value, "child")];
  });
  for (const value of ready) lines.push(statement`${method}(${value})`);
}

export function expandAddTo(expansion: Expansion, container: ts.Expression): void {
  const { add } = kindOf(expansion, unwrap(expansion, container).type);
  expansion.lines.push(statement`${callOn(expansion, container, add, [expansion.object.text])}`);
}

export function expandRemoveFrom(expansion: Expansion, container: ts.Expression): void {
  const { source, object, lines } = expansion;
  const unwrapped = unwrap(expansion, container);
  const kind = kindOf(expansion, unwrapped.type);
  if (kind !== ARRAY) return void lines.push(statement`${callOn(expansion, container, kind.remove, [object.text])}`);
  const canRepeat = accessOf(source, container) && isInert(source, container);
  const list = canRepeat ? unwrapped.code : keep(expansion, unwrapped.code, "list");
  const index = keep(expansion, code`${list}.indexOf(${object.text})`, "index");
  lines.push(statement`if (${index} >= 0) ${list}.splice(${index}, 1)`);
}

export function askIsIn(expansion: Expansion, container: ts.Expression): Code {
  const { type } = unwrap(expansion, container);
  const { source, vocabulary, object } = expansion;
  const isReadonlySet = !containerOf(source, vocabulary.dialect, type) && memberOfType(source, type, "has");
  const kind = isReadonlySet ? SET : kindOf(expansion, type);
  if (kind === ARRAY || kind === SET || kind.asks) return callOn(expansion, container, kind.children, [object.text]);
  const children = typeAlong(source, type, [kind.children]);
  if (!children || !source.checker.isArrayLikeType(children)) refuse("verb");
  return code`${unwrap(expansion, container).code}${memberText(expansion, "", [kind.children])}.includes(${object.text})`;
}

/** Writes `map.delete(keyOf(o))` or `map.has(keyOf(o))`. The verb evaluates `keyOf` before the map. */
export function callWithKey(expansion: Expansion, keyOf: ts.Expression, map: ts.Expression, method: string): Code {
  if (!isInert(expansion.source, keyOf) || !isInert(expansion.source, map)) refuse("verb");
  return callOn(expansion, map, method, resultOf(expansion, keyOf));
}
