// Writes the verbs `$set` and `$in` as plain statements.
import type { ts } from "ts-morph";
import type { Code } from "../model/code.js";
import { isConstant } from "../read/effects.js";
import { holdAlong, isField, memberOfType, typeAlong } from "../read/members.js";
import type { Source } from "../read/source.js";
import { isAnonymous } from "../read/syntax.js";
import { expandPiece, resultOf } from "./expand-piece.js";
import { assign, copyOf, evaluate, type Expansion, keep, memberText, type Named, refuse } from "./expansion.js";

const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

function entriesOf(source: Source, values: ts.Expression): [key: string, value: ts.Expression][] {
  const { ts } = source;
  if (!ts.isObjectLiteralExpression(values)) refuse("verb");
  const entries = values.properties.map((property): [string, ts.Expression] => {
    if (ts.isShorthandPropertyAssignment(property)) return [property.name.text, property.name];
    if (ts.isMethodDeclaration(property)) refuse("function-name");
    if (!ts.isPropertyAssignment(property)) refuse("verb");
    const { name, initializer } = property;
    if (isAnonymous(source, initializer)) refuse("function-name");
    return ts.isIdentifier(name) || ts.isStringLiteral(name) ? [name.text, initializer] : refuse("verb");
  });
  // The verb skips `__proto__`, assigns a repeated key once, and takes integer keys first.
  const keys = new Set(entries.map(([key]) => key));
  return keys.size < entries.length || keys.has("__proto__") || [...keys].some(isIndex) ? refuse("verb") : entries;
}

/**
 * Evaluates the values of a `$set` or `$in` up front, since the verb has them all before it assigns any. With
 * `mayWait`, the values stay in their assignments if all but the first are constant.
 */
function evaluateAll(expansion: Expansion, values: ts.Expression, mayWait: boolean): [key: string, value: Code][] {
  const entries = entriesOf(expansion.source, values);
  const waits = mayWait && entries.slice(1).every(([, value]) => isConstant(expansion.source, value));
  return entries.map(([key, value]) => [key, waits ? copyOf(value) : evaluate(expansion, value, variableFor(key))]);
}

const variableFor = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : "value");

export function expandSet(expansion: Expansion, values: ts.Expression): void {
  for (const [key, value] of evaluateAll(expansion, values, true)) assign(expansion, expansion.object, key, value);
}

/** Splits a dotted path as the verb does: at each object, the longest key that it has wins. */
function keysOf(source: Source, type: ts.Type | undefined, parts: readonly string[]): string[] {
  if (parts.length === 0) return [];
  const count =
    parts.findLastIndex((_, last) => type && memberOfType(source, type, parts.slice(0, last + 1).join("."))) + 1 || 1;
  const key = parts.slice(0, count).join(".");
  // Under an index signature, only the running program knows whether `a.b` is one key.
  if (parts.length > 1 && type?.getStringIndexType() && !memberOfType(source, type, key)) refuse("untyped");
  if (key === "__proto__" || key === "prototype") refuse("verb");
  return [key, ...keysOf(source, type && typeAlong(source, type, [key]), parts.slice(count))];
}

/**
 * Gives the nested object of a `$in`, which the verb reads only once. If the verb only assigns, `keys` are the keys
 * that it assigns.
 */
function nestedObject(expansion: Expansion, selector: ts.Expression, keys: readonly string[] | undefined): Named {
  const { source, object } = expansion;
  const { ts, checker } = source;
  if (!ts.isStringLiteralLike(selector) && !ts.isNumericLiteral(selector)) {
    const [signature] = checker.getTypeAtLocation(selector).getCallSignatures();
    if (!signature) refuse("verb");
    return { text: keep(expansion, resultOf(expansion, selector), "nested"), type: signature.getReturnType() };
  }
  const path = keysOf(source, object.type, selector.text.split("."));
  const [text, type] = [memberText(expansion, object.text, path), typeAlong(source, object.type, path)];
  const hold = holdAlong(source, object.type, path);
  const onlyStores = keys?.every((key) => {
    const member = type && memberOfType(source, type, key);
    return (!member || isField(source, member)) && !path.includes(key);
  });
  const canRepeat = (keys && hold === "fixed") || (hold === "assignable" && onlyStores) || keys?.length === 1;
  return { text: canRepeat ? text : keep(expansion, [text], variableFor(path.at(-1) ?? "")), type };
}

export function expandIn(expansion: Expansion, selector: ts.Expression, change: ts.Expression): void {
  if (!expansion.source.ts.isObjectLiteralExpression(change)) {
    const { source } = expansion;
    if (source.checker.getTypeAtLocation(change).getCallSignatures().length === 0) refuse("verb");
    if (!isConstant(source, change)) refuse("piece");
    const { text } = nestedObject(expansion, selector, undefined);
    return void expansion.lines.push(...expandPiece(expansion, change, { object: text, takesChain: true }));
  }
  const entries = evaluateAll(expansion, change, false);
  const nested = nestedObject(
    expansion,
    selector,
    entries.map(([key]) => key),
  );
  for (const [key, value] of entries) assign(expansion, nested, key, value);
}
