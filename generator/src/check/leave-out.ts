// Removes the parts that do not compile from the model. The model is changed in place, because its types and classes
// refer to each other, so copying one would mean copying all.
import { type ClassType, isInherited, type Library, type LibraryType, type Member } from "../model/library.js";
import { type Cause, cause, labelOf } from "../model/skips.js";
import { isSameStatement } from "../name/steps.js";
import type { Failure, LeftOut } from "./failure.js";

const change = <T extends object>(target: T, changes: Partial<T>): T => Object.assign(target, changes);

/** Removes a member from its type, and from the types that inherit it unchanged. */
function removeMember({ types }: Library, type: LibraryType, member: Member, why: Cause): boolean {
  if (!type.members.includes(member)) return false;
  const lost = new Map([[type, member]]);
  for (const each of types) {
    for (const { type: base, typeArguments } of each.bases) {
      const inherited = lost.get(base);
      const own = inherited && each.members.find(({ statement }) => isSameStatement(statement, member.statement));
      if (own && isInherited(own, inherited, typeArguments)) lost.set(each, own);
    }
  }
  const skip = { member: labelOf(member.statement), ...why };
  for (const [each, own] of lost)
    change(each, { members: each.members.filter((other) => other !== own), skipped: [...each.skipped, skip] });
  return true;
}

function removeType(library: Library, type: LibraryType, why: Cause): void {
  change(library, {
    types: library.types.filter((each) => each !== type),
    skippedTypes: [...library.skippedTypes, { member: type.path.join("."), ...why }],
  });
  for (const each of library.types) {
    if (each.bases.some((base) => base.type === type))
      change(each, { bases: each.bases.filter((base) => base.type !== type), isAlias: false });
    for (const member of each.members) if (member.owner?.id === type.code.id) change(member, { owner: undefined });
  }
  const merged = classOf(library, type);
  if (merged) change(merged, { type: undefined, merges: [], skip: cause("not-a-class") });
}

const classOf = ({ classes }: Library, type: LibraryType): ClassType | undefined =>
  classes?.all.find((each) => each.type === type);

/**
 * Removes one failing part from the model and returns its name, or `undefined` if no step was lost or it was already
 * gone.
 */
function apply(library: Library, failure: Failure): string | undefined {
  const { type, cause: why } = failure;
  const name = type.path.join(".");
  const merged = classOf(library, type);
  switch (failure.kind) {
    case "type":
      removeType(library, type, why);
      return name;
    case "bases":
      change(type, { bases: [], isAlias: false });
      return undefined;
    case "member":
      return removeMember(library, type, failure.member, why)
        ? `${name}.${labelOf(failure.member.statement)}`
        : undefined;
    case "class":
      if (merged) change(merged, { merges: [], skip: why });
      return `${name} (extension methods)`;
    case "method":
      if (!merged || merged.rejected?.has(failure.name)) return undefined;
      change(merged, { rejected: new Map(merged.rejected).set(failure.name, why) });
      return `${name}.${failure.name}`;
  }
}

export function leaveOut(library: Library, failures: readonly Failure[]): LeftOut[] {
  const isWhole = ({ kind }: Failure): boolean => kind === "type" || kind === "class";
  const wholes = new Map(
    failures
      .filter(isWhole)
      .toReversed()
      .map((failure) => [failure.type, failure]),
  );
  // Failures are applied to bases before subclasses, so that an inherited member is reported only once.
  const order = new Map(library.types.map((type, index) => [type, index]));
  return [...wholes.values(), ...failures.filter(({ type }) => !wholes.has(type))]
    .sort((a, b) => (order.get(a.type) ?? 0) - (order.get(b.type) ?? 0))
    .flatMap((failure) => {
      const name = apply(library, failure);
      return name === undefined ? [] : { name, ...failure.cause };
    });
}
