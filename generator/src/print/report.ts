import { EXTENSION_VERBS, STAMP } from "fluent-extensions/definitions";
import type { Dialect } from "fluent-extensions/runtime";
import { compare, withArguments } from "../model/code.js";
import { isInherited, type Member, routeOn } from "../model/library.js";
import type { ExtensionsReport, Report, ReportedType } from "../model/report.js";
import { signatureCode, typesIn } from "../model/signature.js";
import { memberPath, type Skip } from "../model/skips.js";
import { deprecationMessage } from "../name/deprecations.js";
import { additionsOf, type Extensions, isExtended } from "../name/extensions.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { typeParameterCodes } from "./members.js";
import { createSpelling, type Spelling } from "./spelling.js";

const idOf = ({ member, reason }: Skip): string => `${member}\0${reason}`;
const skipsIn = ({ type, unnamed }: NamedType): Skip[] => [...type.skipped, ...unnamed];
const ifAny = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined);

const sorted = <T>(entries: readonly (readonly [string, T])[]): Record<string, T> =>
  Object.fromEntries(entries.toSorted(([a], [b]) => compare(a, b)));

const byMember = <Key extends "code" | "reason">(skips: readonly Skip[], key: Key): Record<string, Skip[Key]> =>
  sorted(skips.map((skip) => [skip.member, skip[key]]));

function deprecationOf(
  { members }: NamedType,
  { statement, signatures }: Pick<Member, "statement" | "signatures">,
): string | undefined {
  const misleading = signatures.find((each) => each.misleading)?.misleading;
  return misleading && deprecationMessage(members, statement, misleading);
}

function reportType(type: NamedType, spelling: Spelling, dialect: Dialect): ReportedType {
  const { typeParameters } = type.type;
  const own = [...type.members].filter(([name, member]) => {
    const base = type.bases.find((candidate) => candidate.type.members.has(name));
    const inherited = base?.type.members.get(name);
    return !base || !inherited || !isInherited(member, inherited, base.typeArguments, true);
  });
  const spell = spelling.within(
    typeParameters,
    own.flatMap(([, { signatures }]) => signatures.flatMap(typesIn)),
  );
  const without = type.bases.flatMap((base) => [...base.type.members.keys()].filter((name) => !type.members.has(name)));
  const generic = type.bases.filter(({ typeArguments }) => typeArguments.length > 0);
  const inheritedSkips = new Set(type.bases.flatMap((base) => skipsIn(base.type).map(idOf)));
  const skipped = skipsIn(type).filter((skip) => !inheritedSkips.has(idOf(skip)));
  return {
    chain: type.chain,
    typeParameters: spell(withArguments("", typeParameterCodes(typeParameters))) || undefined,
    extends: ifAny(type.bases.map((base) => base.type.label)),
    baseTypeArguments:
      ifAny(generic) && sorted(generic.map((base) => [base.type.label, base.typeArguments.map(spell)])),
    without: ifAny([...new Set(without)].sort(compare)),
    assignsThrough: routeOn(type.type, dialect)?.method,
    members: sorted(
      own.map(([name, { statement, signatures, receiver }]) => [
        name,
        {
          from: memberPath(statement).join("."),
          signatures: signatures.map((each) => spell(signatureCode(each, true))),
          deprecated: deprecationOf(type, { statement, signatures }),
          assignsThrough: receiver && statement.operation === "assign" ? routeOn(receiver, dialect)?.method : undefined,
        },
      ]),
    ),
    skipped: ifAny(skipped.sort((a, b) => compare(idOf(a), idOf(b)))),
  };
}

function reportExtensions({ all }: Extensions): ExtensionsReport {
  const classes = all.filter(isExtended).map((type) => {
    const clashing = [...type.named.members.keys(), ...EXTENSION_VERBS].flatMap((member): Skip[] => {
      const clash = type.clashes.get(member);
      return clash ? [{ member, ...clash }] : [];
    });
    const skipped = [...clashing, ...type.named.unnamed].sort((a, b) => compare(a.member, b.member));
    const { extends: bases, steps } = additionsOf(type);
    return [
      type.named.label,
      { ...(ifAny(bases) && { extends: bases }), steps, ...(ifAny(skipped) && { skipped }) },
    ] as const;
  });
  const skipped = all.flatMap(({ isClass, named, skip, methods, clashes }): Skip[] => {
    const why = skip ?? (methods.size === 0 ? clashes.get("$tap") : undefined);
    return isClass && named && why ? [{ member: named.label, ...why }] : [];
  });
  return {
    classes: sorted(classes),
    skippedClasses: byMember(skipped, "reason"),
    skippedClassCodes: byMember(skipped, "code"),
  };
}

export function buildReport(named: NamedLibrary, extensions: Extensions | undefined, leftOut: number): Report {
  const spelling = createSpelling(named, named.declared, "core", true);
  const types = named.types.map((type) => [type.label, reportType(type, spelling, named.library.dialect)] as const);
  const sum = (count: (type: ReportedType) => number): number =>
    types.reduce((total, [, type]) => total + count(type), 0);
  return {
    ...STAMP,
    totals: {
      types: types.length,
      members: sum(({ members }) => Object.keys(members).length),
      skipped: sum(({ skipped = [] }) => skipped.length),
      ...(leftOut > 0 && { leftOut }),
    },
    types: sorted(types),
    skippedTypes: byMember(named.library.skippedTypes, "reason"),
    skippedTypeCodes: byMember(named.library.skippedTypes, "code"),
    ...(extensions && { extensions: reportExtensions(extensions) }),
  };
}
