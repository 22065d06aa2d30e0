// Writes each verb as plain statements. For a verb with a result, such as `$isIn`, it returns an expression.
import type { Verb } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { type Code, code, type Line, listed, statement } from "../model/code.js";
import { isInert } from "../read/effects.js";
import { someNode } from "../read/source.js";
import { isNeverAssigned } from "../read/variables.js";
import { askIsIn, callOn, callWithKey, expandAdd, expandAddTo, expandRemoveFrom } from "./expand-containers.js";
import { expandPiece, inlinable, resultOf } from "./expand-piece.js";
import { expandIn, expandSet } from "./expand-properties.js";
import { asReceiver, copyOf, evaluate, type Expansion, keep, memberText, refuse } from "./expansion.js";

/**
 * A function that writes one verb as plain statements. It gets the verb's arguments, and may assume that the required
 * ones are present.
 */
type Expand = (expansion: Expansion, ...args: ts.Expression[]) => Code | void;

const run = ({ lines }: Expansion, call: Code): void => void lines.push(statement`${call}`);

const branch = (expansion: Expansion, piece: ts.Expression, others: readonly (string | undefined)[] = []): Line[] =>
  expandPiece(expansion, piece, { object: expansion.object.text, takesChain: true, others, isInBlock: true });

function expandIfDefined(expansion: Expansion, value: ts.Expression, piece: ts.Expression): void {
  const { source, lines } = expansion;
  const isName = source.ts.isIdentifier(value) && isNeverAssigned(source, value);
  const parameter = inlinable(source, piece)?.parameters[1]?.name;
  const wanted = parameter && source.ts.isIdentifier(parameter) ? parameter.text : "value";
  const name = isName ? value.text : keep(expansion, copyOf(value), wanted);
  lines.push({ kind: "block", head: code`if (${name} != null)`, body: branch(expansion, piece, [name]) });
}

function expandEach(expansion: Expansion, items: ts.Expression, piece: ts.Expression): void {
  const { source, lines, freeName } = expansion;
  const { ts, checker } = source;
  const arrow = inlinable(source, piece);
  const [, item, index] = arrow?.parameters ?? [];
  const counts = arrow
    ? index
    : checker
        .getTypeAtLocation(piece)
        .getCallSignatures()
        .some(({ parameters }) => parameters.length > 2);
  if (counts && !checker.isArrayLikeType(checker.getTypeAtLocation(items))) refuse("verb");
  // In `for (const row of row.cells)`, both names would mean the new variable.
  const own = [item, index].flatMap((each) => each?.name.getText().match(/[\p{ID_Continue}$]+/gu) ?? []);
  const isHidden = someNode(items, (node) => ts.isIdentifier(node) && own.includes(node.text));
  const list = isHidden
    ? [keep(expansion, copyOf(items), "items")]
    : counts
      ? asReceiver(expansion, items)
      : copyOf(items);
  const [itemName, indexName] = [item ? undefined : freeName("item"), counts && !index ? freeName("index") : undefined];
  const element = item ? copyOf(item.name) : (itemName ?? "");
  const head = counts
    ? code`for (const [${index ? copyOf(index.name) : (indexName ?? "")}, ${element}] of ${list}.entries())`
    : code`for (const ${element} of ${list})`;
  lines.push({ kind: "block", head, body: branch(expansion, piece, counts ? [itemName, indexName] : [itemName]) });
}

const push: Expand = (expansion, list) => run(expansion, callOn(expansion, list, "push", [expansion.object.text]));

/** These verbs throw for a repeated key or an index out of range, which their plain statements would let pass. */
const checksItsArguments = (): never => refuse("verb");

export const EXPANSIONS: Readonly<Record<Verb, Expand>> = {
  $add: (expansion, ...children) => expandAdd(expansion, children),
  $addTo: (expansion, container, map?: ts.Expression) =>
    map ? checksItsArguments() : expandAddTo(expansion, container),
  $call(expansion, key, ...args) {
    const { source, object } = expansion;
    const callee = source.ts.isStringLiteralLike(key)
      ? memberText(expansion, object.text, [key.text])
      : code`${object.text}[${copyOf(key)}]`;
    run(expansion, code`${callee}(${listed(args.map(copyOf))})`);
  },
  $each: expandEach,
  $enqueueIn: push,
  $if(expansion, test, yes, no?: ts.Expression) {
    const [body, otherwise] = [branch(expansion, yes), no && branch(expansion, no)];
    expansion.lines.push({ kind: "block", head: code`if (${copyOf(test)})`, body, otherwise });
  },
  $ifDefined: expandIfDefined,
  $in: expandIn,
  $indexIn: (expansion, list) => callOn(expansion, list, "indexOf", [expansion.object.text]),
  $insertIn: checksItsArguments,
  $isIn: (expansion, first, map?: ts.Expression) =>
    map ? callWithKey(expansion, first, map, "has") : askIsIn(expansion, first),
  $isKeyIn: (expansion, map) => callOn(expansion, map, "has", [expansion.object.text]),
  $map: (expansion, convert) => code`${expansion.fluent ?? ""}(${resultOf(expansion, convert)})`,
  $pushIn: push,
  $removeFrom: (expansion, first, map?: ts.Expression) =>
    map ? run(expansion, callWithKey(expansion, first, map, "delete")) : expandRemoveFrom(expansion, first),
  $removeKeyFrom: (expansion, map) => run(expansion, callOn(expansion, map, "delete", [expansion.object.text])),
  $set: expandSet,
  $setIn(expansion, key, map) {
    const isInOrder = [key, map].every((each) => isInert(expansion.source, each));
    const first = isInOrder ? copyOf(key) : evaluate(expansion, key, "key");
    run(expansion, callOn(expansion, map, "set", code`${first}, ${expansion.object.text}`));
  },
  $setInAt: checksItsArguments,
  $tap: (expansion, action) =>
    void expansion.lines.push(...expandPiece(expansion, action, { object: expansion.object.text, takesChain: false })),
  $use: (expansion, piece) =>
    void expansion.lines.push(...expandPiece(expansion, piece, { object: expansion.object.text, takesChain: true })),
};
