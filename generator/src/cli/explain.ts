import { readSteps, setterRoutesOf, statementText, type Step } from "fluent-extensions/definitions";
import { AutoFluentError } from "../errors.js";
import type { Generated } from "../generate.js";
import { membersOf, type Report, type ReportedSkip, skipsOf } from "../model/report.js";
import { didYouMean } from "../nearest.js";

export interface ExplainedMember {
  /** The name of the step. */
  readonly name: string;
  readonly from: string;
  readonly signatures: readonly string[];
  readonly statement: string;
  /** Why the step misleads, if it does. */
  readonly deprecated?: string;
}

export interface Explanation {
  readonly type: string;
  /** The name of the type's chain. If the type has no chain, `reason` says why. */
  readonly chain?: string;
  readonly reason?: string;
  readonly members: readonly ExplainedMember[];
  readonly skipped: readonly ReportedSkip[];
}

/** Finds a type by its full name, or by the last part alone: `Map` finds `google.maps.Map`. */
function findType(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return name;
  const matches = known.filter((each) => each.endsWith(`#${name}`) || each.endsWith(`.${name}`));
  if (matches.length > 1) throw new AutoFluentError(`${name} could be ${matches.join(" or ")}. Ask for one of them.`);
  return matches[0];
}

/**
 * Splits `Type.member` in two. Either half may contain dots, as in `maps.Map.center.x`, so every dot is tried, from the
 * last.
 */
function split(query: string, report: Report, input: string): { type: string; member?: string } {
  const known = [...Object.keys(report.types), ...Object.keys(report.skippedTypes)];
  const parts = query.split(".");
  // `Widget.options` may be both a member and the name given to that member's unexported type. The member wins.
  const ends = [...parts.keys()].slice(1).toReversed();
  const splits = ends.flatMap((end) => {
    const type = findType(parts.slice(0, end).join("."), known);
    return type === undefined ? [] : { type, member: parts.slice(end).join(".") };
  });
  const whole = splits[0] && !known.includes(query) ? undefined : findType(query, known);
  const hasMember = ({ type, member }: { type: string; member: string }) =>
    [...membersOf(report, type).values()].some(({ from }) => from === member) ||
    skipsOf(report, type).some((skip) => skip.member === member);
  const found = splits.find(hasMember) ?? (whole === undefined ? splits[0] : { type: whole });
  if (found) return found;
  const name = parts.length > 1 ? parts.slice(0, -1).join(".") : query;
  throw new AutoFluentError(`${input} exports no type named ${name}.${didYouMean(name, known)}`);
}

const eventsOf = (step: Step): string[] => step.flatMap((each) => (each.operation === "subscribe" ? each.key : []));

/** The names by which a skip can be asked for. A skipped event, `on("click")`, is also found as `on` and as `click`. */
function namesOf({ member }: ReportedSkip): string[] {
  return [member, ...(/^(.*?)\("(.*)"\)$/s.exec(member)?.slice(1) ?? [])];
}

/** What became of `Type.member`, or of every member of `Type`. */
export function explain({ report, manifest }: Generated, query: string, input: string): Explanation {
  const { type, member } = split(query, report, input);
  if (!Object.hasOwn(report.types, type)) return { type, reason: report.skippedTypes[type], members: [], skipped: [] };

  const asked = (names: readonly string[]) => member === undefined || names.includes(member);
  const all = [...membersOf(report, type)].sort(([a], [b]) => (a < b ? -1 : 1));
  const steps = readSteps(manifest);
  const routes = setterRoutesOf(manifest.dialect);
  // A report from version 1.0 does not say which types assign through a setter route. It has at most one route, which
  // is assumed for all.
  const assumed = Object.values(report.types).some((each) => each.assignsThrough) ? undefined : routes[0];
  const members = all.flatMap(([name, { from, signatures, assignsThrough, deprecated }]) => {
    const step = steps.get(name);
    const through = step?.[0].path.length === 1 ? report.types[type]?.assignsThrough : assignsThrough;
    const route = routes.find(({ method }) => method === through) ?? assumed;
    return step && asked([name, from, ...eventsOf(step)])
      ? {
          name,
          from,
          signatures,
          statement: step.map((each) => statementText(each, route)).join(" or "),
          deprecated,
        }
      : [];
  });
  const skips = skipsOf(report, type);
  // If a type and its base both skip a member, only the type's own reason is shown. It comes first in the list.
  const skipped = skips.filter(
    (skip, index) => asked(namesOf(skip)) && skips.findIndex((each) => each.member === skip.member) === index,
  );
  if (member !== undefined && members.length + skipped.length === 0) {
    const known = [...all.flatMap(([name, { from }]) => [from, name]), ...skips.flatMap(namesOf)];
    const hint =
      didYouMean(member, known) || " Static, private, protected, internal and _-prefixed members are left out.";
    throw new AutoFluentError(`${type} has no public instance member named ${member}.${hint}`);
  }
  return {
    type,
    chain: report.types[type]?.chain,
    members,
    skipped: skipped.map(({ member, reason }) => ({ member, reason })),
  };
}
