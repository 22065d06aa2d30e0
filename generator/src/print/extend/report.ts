import { compare } from "../../model/code.js";
import type { ExtensionsReport, ReportedClass } from "../../model/extend/report.js";
import type { Skip } from "../../model/library.js";
import { type Extensions, VERBS } from "../../name/extend/name-extensions.js";
import { type Installed, installedClasses } from "./installed.js";

function reportClass({ clashes }: Extensions, { extended, type, bases, steps }: Installed): ReportedClass {
  const clashing = [...type.members.keys(), ...VERBS].flatMap((member): Skip[] => {
    const reason = clashes.reasonFor(extended.relative, member);
    return reason ? [{ member, reason }] : [];
  });
  // What was skipped in reading comes first, and is in the chain's part of the report.
  const unnamed = type.skipped.slice(type.type.skipped.length);
  const skipped = [...clashing, ...unnamed].sort((a, b) => compare(a.member, b.member));
  return { ...(bases.length > 0 && { extends: bases }), steps, ...(skipped.length > 0 && { skipped }) };
}

const sorted = <T>(entries: readonly (readonly [string, T])[]): Record<string, T> =>
  Object.fromEntries(entries.toSorted(([a], [b]) => compare(a, b)));

export function buildExtensionsReport(extensions: Extensions): ExtensionsReport {
  const skipped = extensions.types.flatMap(({ relative, type, obstacle, names }) => {
    const reason = obstacle ?? (names.size === 0 ? extensions.clashes.reasonFor(relative, "$tap") : undefined);
    return relative.isClass && type && reason ? [[type.label, reason] as const] : [];
  });
  return {
    classes: sorted(installedClasses(extensions).map((each) => [each.type.label, reportClass(extensions, each)])),
    skippedClasses: sorted(skipped),
  };
}
