// `.position(v)` is a likely slip where `position` is readonly and the step is `setPosition`. The core's types/hints.ts
// has the index signature that makes its error say so.
import { quote } from "fluent-extensions/definitions";
import { type Code, code, compare } from "../model/code.js";
import type { Member } from "../model/library.js";
import type { NamedType } from "../name/name-library.js";

/** The hints that go with some of a type's steps. */
export type HintLines = (type: Pick<NamedType, "members">, steps: readonly string[]) => Code[];

/** `position`, for `o.position.set(...)`. */
const propertySetBy = ({ statement: { operation, path } }: Member): string | undefined =>
  operation === "call" && path.length === 2 && path[1] === "set" ? path[0] : undefined;

/** The compiler tests each step of a chain against each of its hints, and the chain for `any` has them all. */
const MOST_HINTS = 300;

/**
 * A type whose property is writable gets the hint too, hidden behind its setter, if the property is readonly in any
 * type. Without the index signature, its chain would not be assignable to one that has it.
 */
export function readonlyHints(types: readonly NamedType[]): HintLines {
  const withoutSetter = new Set<string>();
  for (const { members } of types) {
    for (const member of members.values()) {
      const property = propertySetBy(member);
      if (property && !members.has(property)) withoutSetter.add(property);
    }
  }
  if (withoutSetter.size > MOST_HINTS) return () => [];
  return ({ members }, steps) =>
    steps.toSorted(compare).flatMap((step) => {
      const member = members.get(step);
      const property = member && propertySetBy(member);
      if (!property || !withoutSetter.has(property)) return [];
      return code`readonly [step: core.Named<${quote(property)}>]: core.ReadonlyProperty<${quote(`use ${step}`)}>;`;
    });
}
