import type { Target } from "../config/target.js";
import type { Code } from "../model/code.js";
import type { Library, LibraryType, Member, Skip, Statement } from "../model/library.js";
import type { Step } from "../model/manifest.js";
import { refuseUnused } from "../model/rules.js";
import { labelOf, statementOf } from "../model/statement.js";
import { isReserved, stepNamer, unusedRenames } from "./step-names.js";
import { chooseSteps, performs, stepFor, withBestOrder, withoutIdleRoutes } from "./steps.js";
import { nameTypes, type TypeName } from "./type-names.js";
import { claim } from "./words.js";

export interface NamedType extends TypeName {
  readonly type: LibraryType;
  readonly bases: readonly { readonly type: NamedType; readonly typeArguments: readonly Code[] }[];
  /** By chain member name, inherited ones included. */
  readonly members: ReadonlyMap<string, Member>;
  readonly skipped: readonly Skip[];
}

export interface NamedLibrary {
  readonly library: Library;
  /** A type comes after its bases. */
  readonly types: readonly NamedType[];
  /** By chain member name, sorted. */
  readonly steps: ReadonlyMap<string, Step>;
  /** The chain type of objects that are none of the library's. */
  readonly fallback: string;
  /** Every type name that the output declares. */
  readonly declared: ReadonlySet<string>;
}

/** What the declarations call their own parts, beside the chain types. */
const FIXED_NAMES = ["ByKey", "ChainOf", "Chains", "Kit", "Self", "Shape", "Shapes", "core", "fluent"];

function eventClaims(
  { types }: Library,
  wanted: ReadonlyMap<Statement, string | undefined>,
): Map<string, Map<LibraryType, Statement[]>> {
  const claims = new Map<string, Map<LibraryType, Statement[]>>();
  for (const type of types) {
    for (const { statement } of type.members) {
      const name = statement.kind === "event" ? wanted.get(statement) : undefined;
      if (name === undefined) continue;
      const byType = claims.get(name) ?? new Map<LibraryType, Statement[]>();
      claims.set(name, byType.set(type, [...(byType.get(type) ?? []), statement]));
    }
  }
  return claims;
}

/** The naming stage: gives each type and member its chain name, and settles clashes. */
export function nameLibrary(library: Library, target: Target): NamedLibrary {
  const namer = stepNamer(target);
  const all = new Set<Statement>();
  for (const { members } of library.types) for (const { statement } of members) all.add(statement);
  const statements = [...new Map(Array.from(all, (statement) => [JSON.stringify(statement), statement])).values()];
  refuseUnused(target, unusedRenames(target, statements));
  const steps = chooseSteps(statements, namer);
  const wanted = new Map(Array.from(all, (statement) => [statement, namer.nameOf(statement)]));
  for (const [name, claims] of eventClaims(library, wanted)) {
    const step = steps.get(name);
    if (step) steps.set(name, withBestOrder(step, [...claims]));
  }

  const lossOf = (statement: Statement, name: string | undefined, type: LibraryType): string | undefined => {
    if (name === undefined) return "the event's name has no letter or digit";
    const step = steps.get(name);
    if (!step || isReserved(name)) return `${name} is reserved`;
    const chosen = stepFor(step, type);
    return performs(chosen, statement) ? undefined : `${name} is taken by \`${statementOf(chosen)}\``;
  };

  const suffix = target.suffix ?? "Chain";
  const declared = new Set(FIXED_NAMES);
  const fallback = claim(declared, `Any${suffix || "Chain"}`);
  const names = nameTypes(library, suffix, declared);
  const named = new Map<LibraryType, NamedType>();
  const performed = new Map<string, Set<Statement>>();
  for (const type of library.types) {
    const members = new Map<string, Member>();
    const skipped = [...type.skipped];
    for (const member of type.members) {
      const name = wanted.get(member.statement);
      const reason = lossOf(member.statement, name, type);
      if (reason !== undefined) skipped.push({ member: labelOf(member.statement), reason });
      else if (name !== undefined) members.set(name, member);
    }
    for (const [name, { statement }] of members) performed.set(name, (performed.get(name) ?? new Set()).add(statement));
    const bases = type.bases.flatMap((base) => {
      const namedBase = named.get(base.type);
      return namedBase ? [{ type: namedBase, typeArguments: base.typeArguments }] : [];
    });
    const name = names.get(type);
    if (name) named.set(type, { ...name, type, bases, members, skipped });
  }
  const usedSteps = new Map<string, Step>();
  for (const [name, step] of steps) {
    const used = performed.get(name);
    if (used) usedSteps.set(name, withoutIdleRoutes(step, [...used]));
  }
  return { library, types: [...named.values()], steps: usedSteps, fallback, declared };
}
