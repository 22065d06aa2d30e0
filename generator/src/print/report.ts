import { compare } from "../model/code.js";
import type { Signature, Skip } from "../model/library.js";
import type { Report, ReportedType } from "../model/report.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { isInherited } from "./hierarchy.js";
import { createSpelling, type Spelling } from "./spelling.js";
import { typeParameterCodes } from "./type-parameters.js";

const resolvedCode = ({ code, resolved }: Signature): string => resolved ?? code;
const idOf = ({ member, reason }: Skip): string => `${member}\0${reason}`;
const ifAny = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined);

function reportType(type: NamedType, spelling: Spelling): ReportedType {
  const own = [...type.members]
    .filter(([name, member]) => {
      const base = type.bases.find((candidate) => candidate.type.members.has(name));
      const inherited = base?.type.members.get(name);
      return !base || !inherited || !isInherited(member, inherited, base.typeArguments, resolvedCode);
    })
    .sort(([a], [b]) => compare(a, b));
  const parameters = typeParameterCodes(type.type.typeParameters);
  const codes = own.flatMap(([, { signatures }]) => signatures.map(resolvedCode));
  const spell = spelling.within(
    spelling.typeParameterNames(
      type.type.typeParameters.map(({ name }) => name),
      codes,
    ),
  );
  const without = new Set(
    type.bases.flatMap((base) => [...base.type.members.keys()].filter((name) => !type.members.has(name))),
  );
  const inheritedSkips = new Set(type.bases.flatMap((base) => base.type.skipped.map(idOf)));
  return {
    chain: type.chain,
    typeParameters: parameters.length > 0 ? spell(`<${parameters.join(", ")}>`) : undefined,
    extends: ifAny(type.bases.map((base) => base.type.label)),
    without: ifAny([...without].sort(compare)),
    members: Object.fromEntries(
      own.map(([name, { statement, signatures }]) => [
        name,
        { from: statement.member, signatures: signatures.map((signature) => spell(resolvedCode(signature))) },
      ]),
    ),
    skipped: ifAny(
      type.skipped.filter((skip) => !inheritedSkips.has(idOf(skip))).sort((a, b) => compare(idOf(a), idOf(b))),
    ),
  };
}

export function buildReport(named: NamedLibrary): Report {
  const spelling = createSpelling(named, named.declared);
  const types = named.types
    .toSorted((a, b) => compare(a.label, b.label))
    .map((type) => [type.label, reportType(type, spelling)] as const);
  const sum = (count: (type: ReportedType) => number): number =>
    types.reduce((total, [, type]) => total + count(type), 0);
  const skippedTypes = named.library.skippedTypes.toSorted((a, b) => compare(a.member, b.member));
  return {
    generator: "autofluent",
    format: 1,
    totals: {
      types: types.length,
      members: sum(({ members }) => Object.keys(members).length),
      skipped: sum(({ skipped = [] }) => skipped.length),
    },
    types: Object.fromEntries(types),
    skippedTypes: Object.fromEntries(skippedTypes.map(({ member, reason }) => [member, reason])),
  };
}
