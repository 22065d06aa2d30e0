// Users often write `.position(v)` where `position` is readonly and the step is `setPosition`. A hint is an index
// signature that makes the compiler's error name the right step. The core's types/hints.ts has its types.
import { quote } from "fluent-extensions/definitions";
import { type Code, code, compare } from "../model/code.js";
import type { Member } from "../model/library.js";
import type { NamedType } from "../name/name-library.js";

/** Prints the hints for those of a type's `steps` that need one. */
export type HintLines = (type: Pick<NamedType, "members">, steps: readonly string[]) => Code[];

/** The property whose `set` method a member calls: `position` for `o.position.set(...)`. */
const propertySetBy = ({ statement: { operation, path } }: Member): string | undefined =>
  operation === "call" && path.length === 2 && path[1] === "set" ? path[0] : undefined;

/**
 * The most hints that an output may have; one that needs more gets none. Hints slow the compiler, which tests every
 * step against every hint, and `UntypedChain` has all the steps.
 */
export const MOST_HINTS = 300;

/** The properties that have a `setX` step but no setter, in some type. */
export function hintedProperties(types: readonly NamedType[]): Set<string> {
  const withoutSetter = new Set<string>();
  for (const { members } of types) {
    for (const member of members.values()) {
      const property = propertySetBy(member);
      if (property && !members.has(property)) withoutSetter.add(property);
    }
  }
  return withoutSetter;
}

/**
 * Plans the hints for all types. If `position` is readonly in any type, every chain with `setPosition` gets the hint,
 * even where a `position` setter hides it. Otherwise that chain would not be assignable to one that has the hint.
 */
export function readonlyHints(types: readonly NamedType[]): HintLines {
  const withoutSetter = hintedProperties(types);
  if (withoutSetter.size > MOST_HINTS) return () => [];
  return ({ members }, steps) =>
    steps.toSorted(compare).flatMap((step) => {
      const member = members.get(step);
      const property = member && propertySetBy(member);
      if (!property || !withoutSetter.has(property)) return [];
      return code`readonly [step: core.Named<${quote(property)}>]: core.ReadonlyProperty<${quote(`use ${step}`)}>;`;
    });
}
