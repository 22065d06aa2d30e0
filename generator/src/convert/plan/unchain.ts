// Plans how each chain of a file becomes plain statements, or records why the chain has to stay.
import { definitionOf, isVerb } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { type Code, code, type Line, type Placement, type Section, statement, type Unchained } from "../model/code.js";
import type { Span } from "../model/edits.js";
import type { Left } from "../model/reasons.js";
import { accessOf } from "../read/access.js";
import { type Chain, chainsOf, givesResult, type Link } from "../read/chains.js";
import { holdsFunction, isInert } from "../read/effects.js";
import { extensionUsesIn, mayBeOverridden } from "../read/extensions.js";
import { isUntyped, originOfSymbol, targetOf } from "../read/members.js";
import { hoistingTarget, isInList, isResultIgnored, withParentheses } from "../read/position.js";
import { type Source, spanOf } from "../read/source.js";
import { isAnonymous, isUnderDirective, suspends, takesMember } from "../read/syntax.js";
import { expandStep } from "./expand-step.js";
import { EXPANSIONS } from "./expand-verb.js";
import { copyOf, type Expansion, Refusal, refuse } from "./expansion.js";
import { namerFor } from "./free-names.js";
import { isQuietLink, reusableName, storingStatement, wantedName } from "./name-object.js";

interface Planning {
  readonly source: Source;
  readonly refused: ReadonlySet<number>;
  readonly freeName: (wanted: string) => string;
  readonly hoisted: Set<ts.Node>;
}

/** What to replace, and where the statements go. `returns` says whether they end by returning the chain's result. */
interface Site extends Span {
  readonly placement: Placement;
  readonly returns: boolean;
}

function statementSite(source: Source, node: ts.Node, last: ts.Node, returns: boolean): Site {
  // In code without semicolons, the `;` that guards the next line belongs to this statement, and has to stay.
  const hasSemicolon = /^[ \t]*;$/.test(source.file.text.slice(last.end, node.end));
  const placement: Placement = { kind: "statement", needsBraces: !isInList(source, node), hasSemicolon };
  return { start: node.getStart(), end: hasSemicolon ? node.end : last.end, placement, returns };
}

function isSelfContained(source: Source, { head, links }: Chain, type: ts.Type): boolean {
  if (!source.ts.isNewExpression(head) || originOfSymbol(source, targetOf(source, head.expression)) === "project")
    return false;
  const hasPlainArguments = (head.arguments ?? []).every(
    (each) => isInert(source, each) && !holdsFunction(source, each),
  );
  return hasPlainArguments && links.every((link) => isQuietLink(source, type, link));
}

function siteOf({ source, hoisted }: Planning, chain: Chain, type: ts.Type): Site {
  const { ts } = source;
  const whole = withParentheses(source, chain.node);
  const { parent } = whole;
  if (ts.isExpressionStatement(parent)) return statementSite(source, parent, whole, false);
  const isBody = ts.isArrowFunction(parent) && parent.body === whole;
  if (
    isBody &&
    chain.gives !== "result" &&
    !parent.modifiers &&
    isResultIgnored(source, parent) &&
    (chain.gives === "chain" || chain.isOptional)
  )
    return { ...spanOf(whole), placement: { kind: "body" }, returns: false };
  if (chain.gives === "chain") refuse("chain-escapes");
  if (chain.isOptional) refuse("optional");
  if (isBody) return { ...spanOf(whole), placement: { kind: "body" }, returns: true };
  if (ts.isReturnStatement(parent)) return statementSite(source, parent, whole, true);
  const target = hoistingTarget(source, chain.node, { hoisted, isSelfContained: isSelfContained(source, chain, type) });
  if (target)
    return {
      ...spanOf(chain.node),
      placement: { kind: "before", at: target.getStart(source.file, true) },
      returns: false,
    };
  if (suspends(source, chain.node)) refuse("suspends");
  return { ...spanOf(chain.node), placement: { kind: "function" }, returns: true };
}

/** Adds a link's statements, and gives the expression for its result if it has one. */
function expandLink(expansion: Expansion, link: Link): Code | void {
  const { source, fluent, object } = expansion;
  const { name, call } = link;
  if (fluent === undefined && mayBeOverridden(source, object.type, name)) refuse("overridden");
  if (!isVerb(name)) return expandStep(expansion, link);
  const { forms, rest } = definitionOf(name);
  const args = [...call.arguments];
  const fixed = rest ? args.slice(0, rest.least) : args;
  const fits = rest ? args.length >= rest.least : forms?.some(({ length }) => length === args.length);
  return fits && !fixed.some(source.ts.isSpreadElement) ? EXPANSIONS[name](expansion, ...args) : refuse("verb");
}

function planChain(planning: Planning, chain: Chain): Unchained {
  const { source, refused, freeName } = planning;
  const { ts, checker } = source;
  const { node, head, links } = chain;
  // A chain is identified by its end, since a chain that is nested in another's head starts at the same position.
  const origin = node.end - 1;
  if (refused.has(origin)) refuse("type-error");
  if (head.kind === ts.SyntaxKind.SuperKeyword) refuse("overridden");
  if (isUnderDirective(source, ts.findAncestor(node, ts.isStatement) ?? node)) refuse("comment");
  const type = checker.getNonNullableType(checker.getTypeAtLocation(head));
  // If the variable's own type turns out too wide for the statements, the next attempt gives the object a new name.
  const stored = chain.isOptional || refused.has(node.pos) ? undefined : storingStatement(source, chain, type);
  const site = stored ? statementSite(source, stored.statement, node, false) : siteOf(planning, chain, type);
  const isResultUsed = !stored && (site.returns || site.placement.kind === "before");
  const common = { ...site, origin: stored ? node.pos : origin, steps: links.length };

  // A chain that needs no statement is replaced by an expression: `fluent(a).$value` becomes `a`.
  const inPlace = (value: Code): Unchained => {
    const placement: Placement = { kind: "before", at: node.getStart() };
    return { ...common, ...spanOf(node), placement, sections: [], guard: undefined, value, subject: "" };
  };
  const isBare = !stored && !chain.isOptional && !/\/[/*]/.test(node.getText());
  const isOperand = accessOf(source, head) || ts.isCallExpression(head) || ts.isNewExpression(head);
  // `fluent(a.b).$value()` calls without a `this`, and `a.b()` would not.
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  if (
    isBare &&
    links.length === 0 &&
    isOperand &&
    takesMember(source, head) &&
    /^[\w$]/.test(head.getText()) &&
    !isCalled
  )
    return inPlace(copyOf(head));
  const reused = stored ? undefined : reusableName(source, chain, type, isResultUsed);
  if (!reused && isAnonymous(source, head)) refuse("function-name");
  const text = stored?.name ?? reused ?? freeName(isUntyped(source, type) ? "object" : wantedName(type));
  const declaration = stored ? code`${{ start: site.start, end: node.getStart() }}` : code`const ${text} = `;
  const headEnd = (chain.start ?? head).end;
  const sections: Section[] = [
    { start: site.start, end: headEnd, lines: reused ? [] : [statement`${declaration}${copyOf(head)}`] },
  ];

  let value: Code = [text];
  for (const link of links) {
    const lines: Line[] = [];
    const fluent = chain.start?.expression.getText();
    const result = expandLink(
      { source, vocabulary: link.vocabulary, object: { text, type }, fluent, freeName, lines },
      link,
    );
    if (result && givesResult(link.name)) value = result;
    sections.push({ start: sections.at(-1)?.end ?? headEnd, end: link.call.end, lines });
  }
  if (
    isBare &&
    site.returns &&
    chain.gives === "result" &&
    site.placement.kind !== "statement" &&
    sections.every(({ lines }) => lines.length === 0)
  )
    return inPlace(value);
  const ending = site.returns
    ? [statement`return ${value}`]
    : chain.gives === "result" && !isResultUsed
      ? [statement`${value}`]
      : [];
  sections.push({ start: sections.at(-1)?.end ?? headEnd, end: site.end, lines: ending });
  if (site.placement.kind === "before" && chain.gives === "object") planning.hoisted.add(node);
  const guard = chain.isOptional ? code`if (${text} != null)` : undefined;
  return { ...common, sections, guard, value, subject: text.split(".").at(-1) ?? text };
}

/**
 * Plans a file's chains as statements. `refused` has the positions of the chains whose statements gave a compiler
 * error.
 */
export function planUnchaining(source: Source, refused: ReadonlySet<number>): { plans: Unchained[]; left: Left[] } {
  const planning: Planning = { source, refused, freeName: namerFor(source), hoisted: new Set() };
  const [plans, left]: [Unchained[], Left[]] = [[], []];
  for (const chain of chainsOf(source)) {
    // A chain inside one that is being expanded has to wait for the next pass.
    if (chain.node.getStart() < (plans.at(-1)?.end ?? 0)) continue;
    try {
      plans.push(planChain(planning, chain));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      left.push({ at: chain.node.getStart(), reason: error.reason });
    }
  }
  for (const use of extensionUsesIn(source)) {
    const isUntypedCall =
      source.ts.isPropertyAccessExpression(use) && isUntyped(source, source.checker.getTypeAtLocation(use.expression));
    if (isUntypedCall && source.ts.isCallExpression(use.parent) && left.at(-1)?.at !== use.getStart())
      left.push({ at: use.getStart(), reason: "untyped" });
  }
  return { plans, left };
}
