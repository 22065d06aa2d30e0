// Chooses the step that stands for the next statements of a run.
import { isIdentifier } from "fluent-extensions/definitions";
import type { Reason } from "../model/reasons.js";
import type { PlannedStep } from "../model/run.js";
import { accessOf, nameOf } from "../read/access.js";
import { containerOf, setterOf, statementFor } from "../read/dialect.js";
import { type Action, isConstant, isInert } from "../read/effects.js";
import { mayBeOverridden } from "../read/extensions.js";
import { holdAlong, isField, memberOfType, membersAlong, typeAlong } from "../read/members.js";
import { hasCommentOutside } from "../read/obstacles.js";
import { type Source, spanOf } from "../read/source.js";
import type { MemberStatement } from "../read/statements.js";
import { isAnonymous } from "../read/syntax.js";
import { actionOn, matchesOf } from "./matches.js";
import { isAbout, type Subject } from "./subjects.js";

export interface Choice {
  readonly step: PlannedStep;
  /**
   * The statements that the step replaces, each with what it does to the object. `action` is `undefined` for `$addTo`,
   * whose statement acts on the parent.
   */
  readonly covers: readonly { readonly statement: MemberStatement; readonly action: Action | undefined }[];
  readonly savedTokens: number;
}

export interface Choosing {
  readonly source: Source;
  readonly subject: Subject;
  /** The steps and verbs that the object has. */
  readonly available: ReadonlySet<string>;
  readonly obstacleOf: (statement: MemberStatement) => Reason | undefined;
}

/** The tokens of a statement apart from its arguments. Its end counts as one, with or without a semicolon. */
const tokensOf = ({ member, operation }: MemberStatement): number =>
  2 * member.keys.length + (operation === "call" ? 4 : 3);

/** A step has four tokens apart from its arguments: `.`, the name, and two parentheses. */
const STEP_TOKENS = 4;

function namedStep({ source, subject, available }: Choosing, statement: MemberStatement): Choice | Reason {
  const { library, object, type } = subject;
  const match = matchesOf(source, library, object, statement).find(
    ({ name, step, meaning }) => available.has(name) && statementFor(source, step, type) === meaning,
  );
  if (!match) return "no-step";
  const action = actionOn(object, statement);
  const receiver = action.path.slice(0, -1);
  if (action.operation === "assign" && setterOf(source, library.dialect, typeAlong(source, type, receiver)) !== "plain")
    return "setter-route";
  // `o.a.b = f()` reads `o.a` before it calls `f`, and the step reads it afterwards.
  if (holdAlong(source, type, receiver) !== "fixed" && !action.args.every((each) => isInert(source, each)))
    return "replaces-object";
  return {
    step: { kind: "single", name: match.name, statement: statement.span, args: match.args },
    covers: [{ statement, action }],
    savedTokens: tokensOf(statement) + (match.namesEvent ? 2 : 0) - STEP_TOKENS,
  };
}

/** Chooses `$addTo(parent)` for a statement such as `parent.add(o)`. */
function addToStep({ source, subject, available }: Choosing, statement: MemberStatement): Choice | undefined {
  const { member, operation, args } = statement;
  const [[child, ...others], parent] = [args, member.owner];
  if (operation !== "call" || !parent || !child || others.length > 0 || !available.has("$addTo")) return undefined;
  if (accessOf(source, child)?.id !== subject.object.id || !isInert(source, parent.node)) return undefined;
  const type = source.checker.getTypeAtLocation(parent.node);
  if (containerOf(source, subject.library.dialect, type)?.add !== nameOf(member)) return undefined;
  if (memberOfType(source, type, "$value") || hasCommentOutside(source, statement, spanOf(parent.node)))
    return undefined;
  return {
    step: { kind: "single", name: "$addTo", statement: statement.span, args: spanOf(parent.node) },
    covers: [{ statement, action: undefined }],
    savedTokens: 2 * subject.object.keys.length + 2,
  };
}

/**
 * Whether a key can go into a merged `$in`. The verb would read a key with a dot as a path, refuses `__proto__`, and
 * would take integer keys out of order.
 */
const isOrdinaryKey = (key: string): boolean => isIdentifier(key) && key !== "__proto__" && key !== "prototype";

/**
 * Merges two or more assignments to one nested object into one `$in`. The values must be constant, because `$in`
 * evaluates all of them before it assigns any.
 */
function mergedStep(choosing: Choosing, statements: Iterable<MemberStatement | undefined>): Choice | undefined {
  const { source, subject, available, obstacleOf } = choosing;
  const { library, object, type } = subject;
  const merged = new Map<string, MemberStatement>();
  let path: readonly string[] = [];
  for (const statement of statements) {
    if (!isAbout(object, statement) || statement.operation !== "assign" || obstacleOf(statement)) break;
    const [first = statement] = merged.values();
    const action = actionOn(object, statement);
    if (statement.member.owner?.id !== first.member.owner?.id || merged.has(nameOf(statement.member))) break;
    if (!action.path.every(isOrdinaryKey) || namedStep(choosing, statement) !== "no-step") break;
    if (!action.args.every((value) => isConstant(source, value) && !isAnonymous(source, value))) break;
    // A setter of the project could replace the nested object, which `$in` reads only once.
    const last = membersAlong(source, type, action.path).at(-1);
    if (last && !isField(source, last) && holdAlong(source, type, action.path.slice(0, -1)) !== "fixed") break;
    merged.set(nameOf(statement.member), statement);
    path = action.path.slice(0, -1);
  }
  if (merged.size < 2 || path.length === 0 || !available.has("$in")) return undefined;
  if (holdAlong(source, type, path) === "computed") return undefined;
  if (setterOf(source, library.dialect, typeAlong(source, type, path)) !== "plain") return undefined;
  const all = [...merged.values()];
  return {
    step: {
      kind: "merged",
      path,
      entries: Array.from(merged, ([key, { span, argsSpan }]) => ({ statement: span, key, value: argsSpan })),
    },
    covers: all.map((statement) => ({ statement, action: actionOn(object, statement) })),
    // Each entry has a key, a colon and a comma. The path, its comma and the braces add four, less the last comma.
    savedTokens: all.reduce((sum, each) => sum + tokensOf(each) - 3, 0) - STEP_TOKENS - 3,
  };
}

/**
 * Chooses the step that replaces `statement` in a chain, or gives the reason why no step can. The result is `undefined`
 * if the statement does not involve the chain's object. `onwards` gives that statement and those after it.
 */
export function chooseStep(
  choosing: Choosing,
  statement: MemberStatement,
  onwards: Iterable<MemberStatement | undefined>,
): Choice | Reason | undefined {
  const { source, subject, obstacleOf } = choosing;
  const named = isAbout(subject.object, statement) ? namedStep(choosing, statement) : addToStep(choosing, statement);
  const choice = named === "no-step" ? (mergedStep(choosing, onwards) ?? named) : named;
  if (typeof choice !== "object") return choice;
  const name = choice.step.kind === "single" ? choice.step.name : "$in";
  if (subject.library.spelling === "extend" && mayBeOverridden(source, subject.type, name)) return "overridden";
  return obstacleOf(statement) ?? choice;
}
