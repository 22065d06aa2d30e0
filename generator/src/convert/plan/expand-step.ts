import { IDIOMS, memberOf, receiverOf } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { type Code, code, listed, statement } from "../model/code.js";
import { quoted } from "../model/layout.js";
import type { Link } from "../read/chains.js";
import { statementFor } from "../read/dialect.js";
import { type Action, isInert } from "../read/effects.js";
import { layoutOf } from "../read/layout.js";
import { fullPathOf } from "../read/libraries.js";
import { holdAlong, typeAlong } from "../read/members.js";
import type { Source } from "../read/source.js";
import { assign, copyOf, evaluate, type Expansion, memberText, refuse } from "./expansion.js";

/** What a generated step does to an object of this type. It is `undefined` for a verb. */
export function actionOf(source: Source, type: ts.Type, { name, call, vocabulary }: Link): Action | undefined {
  const step = vocabulary.steps.get(name);
  const meaning = step && statementFor(source, step, type);
  return (
    meaning && {
      operation: meaning.operation === "assign" ? "assign" : "call",
      path: fullPathOf(meaning),
      args: call.arguments,
    }
  );
}

/** Adds the statement of a generated step. */
export function expandStep(expansion: Expansion, { name, call }: Link): void {
  const { source, vocabulary, object, lines } = expansion;
  const { ts } = source;
  const step = vocabulary.steps.get(name) ?? refuse("unknown-step");
  const meaning = statementFor(source, step, object.type) ?? refuse("untyped");
  const [path, args] = [fullPathOf(meaning), call.arguments];
  // The step evaluates its arguments before it follows its path, and the statement does so afterwards.
  const needsOrder =
    holdAlong(source, object.type, path.slice(0, -1)) !== "fixed" && !args.every((each) => isInert(source, each));
  const values = needsOrder ? args.map((each) => evaluate(expansion, each)) : args.map(copyOf);
  const all: Code = needsOrder ? listed(values) : [{ start: args.pos, end: call.end - 1 }];

  if (meaning.operation === "assign") {
    const [value, ...others] = values;
    if (!value || others.length > 0 || args.some(ts.isSpreadElement)) refuse("type-error");
    const receiver = receiverOf(meaning);
    const owner = {
      text: memberText(expansion, object.text, receiver),
      type: typeAlong(source, object.type, receiver),
    };
    return assign(expansion, owner, memberOf(meaning), value);
  }
  const callee = memberText(expansion, object.text, path);
  if (meaning.operation === "call") {
    const types = call.typeArguments && code`<${{ start: call.typeArguments.pos, end: call.typeArguments.end }}>`;
    return void lines.push(statement`${callee}${types ?? ""}(${all})`);
  }
  if (args.some(ts.isSpreadElement) || args.length > (meaning.via === "viaTarget" ? 2 : 1)) refuse("event-options");
  const space = !needsOrder && /\s/.test(source.file.text.charAt(args.pos)) ? "" : " ";
  const event = IDIOMS[meaning.via].form === "named" ? `${quoted(layoutOf(source), meaning.key)},${space}` : "";
  lines.push(statement`${callee}(${event}${all})`);
}
