// Warns where the size of a library makes the declarations less precise than usual.
import { listOf } from "../list-of.js";
import { Rank } from "../model/rank.js";
import type { NamedLibrary } from "../name/name-library.js";
import { hintedProperties, MOST_HINTS } from "./readonly-hints.js";
import { planShapes } from "./shapes.js";
import { MOST_TOLD_APART, toldApart } from "./type-tests.js";

function shapeWarnings({ types }: NamedLibrary): string[] {
  return planShapes(types).flatMap((shape) => {
    const all = shape.types.filter(({ type }) => type.rank !== Rank.Namespace);
    const kept = new Set(toldApart(all));
    const merged = all.filter((type) => !kept.has(type)).map(({ label }) => label);
    if (merged.length === 0) return [];
    return (
      `${all.length} types have the same keys, and the compiler can tell only ${MOST_TOLD_APART} apart. ` +
      `${listOf(merged)} will show the chain of another type that has the same steps.`
    );
  });
}

function hintWarnings({ types }: NamedLibrary): string[] {
  const { size } = hintedProperties(types);
  if (size <= MOST_HINTS) return [];
  return [
    `${size} readonly properties have a set method. Above ${MOST_HINTS}, the hints that name the right step would slow ` +
      "the compiler down, so the error for .position(value) will not suggest setPosition. The steps are not affected.",
  ];
}

export const printingWarnings = (named: NamedLibrary): string[] => [...shapeWarnings(named), ...hintWarnings(named)];
