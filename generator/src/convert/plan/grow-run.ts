// Makes a run as long as it can be without changing what the program does.
import type { Reason } from "../model/reasons.js";
import { nameOf } from "../read/access.js";
import { watchEarlyReads } from "../read/early-reads.js";
import { isQuiet } from "../read/effects.js";
import type { MemberStatement, Reading } from "../read/statements.js";
import { isWritten, someEagerNode } from "../read/syntax.js";
import { holdOf } from "../read/variables.js";
import { type Choice, type Choosing, chooseStep } from "./steps.js";

export interface Grown {
  readonly choices: readonly Choice[];
  /** The next statement on the same object that could not join the run, and the reason. */
  readonly stop: { readonly statement: MemberStatement; readonly reason: Reason } | undefined;
}

/** Each step nests a chain one level deeper, and compilers run out of stack on a few thousand. */
const MOST_STEPS = 200;

function* statementsFrom(list: readonly Reading[], index: number): Generator<MemberStatement | undefined> {
  for (let at = index; at < list.length; at++) yield list[at]?.statement;
}

/**
 * Returns a function to call with each chosen step in turn. It gives the reason why that step cannot join the run, if
 * there is one.
 */
function guardFor({ source, subject }: Choosing): (choice: Choice) => Reason | undefined {
  const { ts } = source;
  const { object, creation, type } = subject;
  if (creation) {
    const isUnnoticed = watchEarlyReads(source, creation);
    const canJoin = ({ statement, action }: Choice["covers"][number]): boolean =>
      isUnnoticed(
        action?.args ?? (statement.member.owner ? [statement.member.owner.node] : []),
        action,
        statement.span.end,
      );
    return ({ covers }) => (covers.every(canJoin) ? undefined : "reads-variable");
  }
  // Each statement evaluates `object` again, but the chain evaluates it only once. So the run has to end after a
  // statement that might replace the object.
  const hold = holdOf(source, object);
  const names = new Set([object.root.getText(), ...object.keys]);
  const replaces = ({ statement, action }: Choice["covers"][number]): boolean =>
    hold === "computed" ||
    (hold === "assignable" && !(action && isQuiet(source, type, action))) ||
    (action?.operation === "assign" && object.keys.includes(nameOf(statement.member))) ||
    statement.args.some((each) =>
      someEagerNode(source, each, (node) => ts.isIdentifier(node) && names.has(node.text) && isWritten(source, node)),
    );
  let isStale = false;
  return ({ covers }) => {
    if (isStale || covers.slice(0, -1).some(replaces)) return "replaces-object";
    isStale = covers.slice(-1).some(replaces);
    return undefined;
  };
}

export function growRun(choosing: Choosing, list: readonly Reading[], first: number): Grown {
  const choices: Choice[] = [];
  const guard = guardFor(choosing);
  for (let index = first; ; ) {
    const statement = choices.length < MOST_STEPS ? list[index]?.statement : undefined;
    const choice = statement && chooseStep(choosing, statement, statementsFrom(list, index));
    if (!statement || !choice) return { choices, stop: undefined };
    if (typeof choice === "string") return { choices, stop: { statement, reason: choice } };
    const reason = guard(choice);
    if (reason) return { choices, stop: { statement, reason } };
    choices.push(choice);
    index += choice.covers.length;
  }
}
