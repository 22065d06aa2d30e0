// What a release's output offered and today's does not, and whether the library or this project took it away.
import { type Change, levelOf } from "@autofluent/release/api/change";
import { compareOutputs, type Output } from "@autofluent/release/api/package-api";
import { membersOf, skipsOf } from "autofluent";
import { readSteps } from "fluent-extensions/definitions";

export function lossesOf(before: Output, after: Output): Change[] {
  const { steps, extensions } = compareOutputs(before, after);
  return [...steps, ...extensions].filter((change) => levelOf([change]) === "major");
}

export const textOf = ({ kind, name, owners = [] }: Change): string =>
  `${kind} ${[...owners.slice(0, 1), name].join(".")}`;

/** The skip codes with which this project, and not the library, decides that something gets no step. */
const OUR_CHOICE = new Set([
  "excluded",
  "not-included",
  "name-taken",
  "reserved-name",
  "does-not-compile",
  "breaks-input",
]);

/** Each step of a type with what it uses, spelt as in the report's skips: `bow`, or `on("crack")` for an event. */
function labelsOf({ report, steps: manifest }: Output, type: string): Map<string, string> {
  const steps = readSteps(manifest!);
  const labelOf = (name: string, from: string) => {
    const statement = steps.get(name)?.find(({ path }) => path.join(".") === from);
    return statement?.operation === "subscribe" && statement.key !== from ? `${from}("${statement.key}")` : from;
  };
  return new Map(Array.from(membersOf(report, type), ([name, { from }]) => [name, labelOf(name, from)]));
}

/**
 * Whether a new version of the library explains a loss. The report lists every public member, so one that is missing
 * there, or that is skipped for the way in which it is declared, was changed upstream.
 */
export function isUpstreams({ name, owners }: Change, before: Output, after: Output): boolean {
  const { types, skippedTypeCodes = {}, extensions } = after.report;
  const oldTypes = Object.entries(before.report.types);
  const chainOwner = oldTypes.find(([, { chain }]) => chain === name)?.[0];
  const extended = /^extension methods of (.*)/.exec(name)?.[1];

  function explains(type: string): boolean {
    const key = Object.keys(types).find((each) => each === type || each.endsWith(`#${type}`));
    if (key === undefined) return !OUR_CHOICE.has(skippedTypeCodes[type] ?? "");
    // A chain type that keeps its name can only have changed in its type parameters, which are the library's.
    if (chainOwner) return types[key].chain === name;
    if (extended) return !OUR_CHOICE.has(extensions?.skippedClassCodes?.[key] ?? "excluded");
    const old = labelsOf(before, type);
    const setter = name.replace(/^with(.)/, (_, first) => first.toLowerCase());
    const label = old.get(name) ?? old.get(setter) ?? old.get(name.slice("with".length));
    if (label === undefined) return false;
    if ([...labelsOf(after, key).values()].includes(label)) {
      // The statement still has a step, so only a new member of the library can have cost it its extension method.
      return (extensions?.classes[key]?.skipped ?? []).some(({ code }) => code === "member-clash");
    }
    const about = [label, label.split(/[.(]/)[0]];
    return !skipsOf(after.report, key).some(({ member, code }) => about.includes(member) && OUR_CHOICE.has(code!));
  }

  const declaring = oldTypes.flatMap(([key, { members }]) => (Object.hasOwn(members, name) ? key : []));
  const affected = owners ?? [chainOwner ?? extended ?? declaring].flat();
  return affected.length > 0 && affected.every(explains);
}
