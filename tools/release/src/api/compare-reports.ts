import { membersOf, type Report, type ReportedMember } from "autofluent";
import { type Change, compareNames } from "./change.js";
import { compareSignatures } from "./compare-signatures.js";
import { generalFirst } from "./instantiate-report.js";

/** Compares what each chain type offers, wherever in the class tree its members are listed. */
export function compareReports(before: Report, after: Report): Change[] {
  const chainsOf = (report: Report) => Object.values(report.types).map(({ chain }) => chain);
  const changes = compareNames(chainsOf(before), chainsOf(after));
  // Types are matched by chain name too, since the key `A` becomes `lib#A` when another module gains an `A`.
  const keysAfter = new Map(Object.entries(after.types).map(([key, { chain }]) => [chain, key]));
  const members = new Map<string, Change & { owners: string[] }>();

  // Bases come first, so that a change to an inherited step is named after the base that declares it.
  for (const key of generalFirst(before)) {
    const type = before.types[key];
    const keyAfter = Object.hasOwn(after.types, key) ? key : type && keysAfter.get(type.chain);
    if (!type || keyAfter === undefined) continue;

    const heir = keysAfter.get(type.chain);
    const bare = (name: string) => name.replace(/.*#/, "");
    if (heir && bare(heir) !== bare(key)) changes.push({ kind: "changed", name: type.chain, before: key, after: heir });

    const [old, current] = [type.typeParameters ?? "", after.types[keyAfter]?.typeParameters ?? ""];
    const kind = compareSignatures([`${old}()`], [`${current}()`]);
    if (kind !== "same") changes.push({ kind, name: type.chain, before: key + old, after: keyAfter + current });

    for (const change of compareMembers(membersOf(before, key), membersOf(after, keyAfter))) {
      const id = `${change.kind} ${change.name}`;
      const group = members.get(id) ?? { ...change, owners: [] };
      group.owners.push(key);
      members.set(id, group);
    }
  }
  return [...members.values(), ...changes];
}

/** A setter takes its type from the object. The report spells that type out where it can, and else gives the lookup. */
const isLookup = ({ from, signatures }: ReportedMember): boolean =>
  signatures.join() === `(value: core.Write<Self, ${JSON.stringify(from)}>)`;

function compareMembers(before: Map<string, ReportedMember>, after: Map<string, ReportedMember>): Change[] {
  const changes = compareNames([...before.keys()], [...after.keys()]);
  for (const [name, old] of before) {
    const current = after.get(name);
    if (!current) continue;
    if (current.from !== old.from) changes.push({ kind: "changed", name, before: old.from, after: current.from });
    const kind = isLookup(old) || isLookup(current) ? "same" : compareSignatures(old.signatures, current.signatures);
    if (kind === "same") continue;
    const only = (own: ReportedMember, other: ReportedMember) =>
      own.signatures.filter((text) => !other.signatures.includes(text)).join("; ") || undefined;
    changes.push({ kind, name, before: only(old, current), after: only(current, old) });
  }
  return changes;
}
