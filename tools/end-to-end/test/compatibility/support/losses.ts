// What a release's output offered and today's does not.
import { type Report, skipsOf } from "autofluent";
import { type Chains, stepsOf } from "./chains.js";

export interface Loss {
  readonly text: string;
  /** The key of the type in the release's report, and the statement, where the loss is about those. */
  readonly type?: string;
  readonly statement?: string;
}

/** Every list of type arguments that the old parameters took still has to mean the same. */
function keepsParameters(before: string, after: string): boolean {
  const [old, current] = [before, after].map((list) => list.split(" ").filter(Boolean));
  const isKept = (name: string, index: number) => [name, `${name}?`].includes(current[index]);
  return old.every(isKept) && current.slice(old.length).every((name) => name.endsWith("?"));
}

export function lossesOf(before: Chains, after: Chains): Loss[] {
  const losses: Loss[] = [];
  const keysBefore = new Map(Object.entries(before.types).map(([key, { chain }]) => [chain, key]));
  // A type's key gains a module name when a namesake appears. The chain's name is what users write.
  const keysAfter = new Map(Object.entries(after.types).map(([key, { chain }]) => [chain, key]));

  for (const [name, parameters] of Object.entries(before.exports)) {
    const [type, current] = [keysBefore.get(name), after.exports[name]];
    if (current === undefined) losses.push({ text: `${name} is no longer exported`, type });
    // `fluent` is called, and its overloads may change.
    else if (name !== "fluent" && !keepsParameters(parameters, current))
      losses.push({ text: `${name}<${parameters}> is now ${name}<${current}>`, type, statement: "<>" });
  }
  if (after.rules.filter((rule) => before.rules.includes(rule)).join() !== before.rules.join())
    losses.push({ text: `the rules were [${before.rules.join(", ")}], and are [${after.rules.join(", ")}]` });

  for (const [type, { chain }] of Object.entries(before.types)) {
    const key = keysAfter.get(chain) ?? type;
    const bare = (name: string) => name.replace(/.*#/, "");
    if (bare(key) !== bare(type)) losses.push({ text: `${chain} was for ${type}, and is for ${key}`, type });
    const [old, current] = [stepsOf(before.types, type), stepsOf(after.types, key)];
    for (const [name, statement] of old) {
      const now = current.get(name);
      if (now !== statement)
        losses.push({ text: `${chain}.${name} was ${statement} and is ${now ?? "gone"}`, type, statement });
    }
    if (!Object.hasOwn(before.classes, type)) continue;
    // A class that gets no methods of its own still inherits those of its bases.
    const methods = Object.hasOwn(after.classes, key)
      ? stepsOf(after.classes, key)
      : new Map((before.classes[type].extends ?? []).flatMap((base) => [...stepsOf(after.classes, base)]));
    if (methods.size === 0 && !Object.hasOwn(after.classes, key))
      losses.push({ text: `${type} has no extension methods`, type });
    for (const name of stepsOf(before.classes, type).keys()) {
      const setter = name.replace(/^with(.)/, (_, first) => first.toLowerCase());
      const statement = old.get(name) ?? old.get(setter) ?? old.get(name.slice("with".length));
      if (!methods.has(name)) losses.push({ text: `the extension method ${type}.${name} is gone`, type, statement });
    }
  }
  return losses;
}

/** The skip codes with which this project, and not the library, decides that something gets no step. */
const OUR_CHOICE = new Set([
  "excluded",
  "not-included",
  "name-taken",
  "reserved-name",
  "does-not-compile",
  "breaks-input",
]);

/**
 * Whether a new version of the library explains a loss. The report lists every public member, so one that is missing
 * there, or that is skipped for the way in which it is declared, was changed upstream.
 */
export function isUpstreams({ type, statement }: Loss, after: Chains, report: Report): boolean {
  if (type === undefined) return false;
  if (statement === "<>") return true;
  const key = Object.keys(report.types).find((each) => each === type || each.endsWith(`#${type}`));
  if (key === undefined) return !OUR_CHOICE.has(report.skippedTypeCodes?.[type] ?? "");
  const { classes = {}, skippedClassCodes = {} } = report.extensions ?? {};
  if (statement === undefined) return Object.hasOwn(skippedClassCodes, key) && !OUR_CHOICE.has(skippedClassCodes[key]);
  const [member] = statement.split(/[ .(]/);
  const about = (label: string) => label === member || statement === label.replace(/\("(.*)"\)$/, "($1, h)");
  if ([...stepsOf(after.types, key).values()].includes(statement)) {
    // The statement still has a step, so only a new member of the library can have cost it its extension method.
    return (classes[key]?.skipped ?? []).some(({ code }) => code === "member-clash");
  }
  return !skipsOf(report, key).some((skip) => about(skip.member) && OUR_CHOICE.has(skip.code!));
}
