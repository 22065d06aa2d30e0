import { type Statement, statementText, type Step } from "fluent-extensions/definitions";
import type { Target } from "../config/target.js";
import type { Code } from "../model/code.js";
import type { Keys, Library, LibraryType, Member } from "../model/library.js";
import { type Cause, cause, labelOf, type Skip } from "../model/skips.js";
import { mergeSteps } from "./merge-steps.js";
import { checkRenames, namersFor } from "./namers.js";
import { isReserved, type Naming, stepNamer } from "./step-names.js";
import { performs, statementsOn } from "./steps.js";
import { nameTypes, type TypeName } from "./type-names.js";
import { uniqueName } from "./words.js";

export interface NamedType extends TypeName {
  readonly type: LibraryType;
  readonly bases: readonly { readonly type: NamedType; readonly typeArguments: readonly Code[] }[];
  /** The members that became steps, by step name, inherited ones included. */
  readonly members: ReadonlyMap<string, Member>;
  /** The members that got no step because their name was taken, reserved or empty. */
  readonly unnamed: readonly Skip[];
}

export interface NamedLibrary {
  readonly library: Library;
  /** The types that get chains, each listed after its bases. */
  readonly types: readonly NamedType[];
  /** Every step of the output, sorted by name. */
  readonly steps: ReadonlyMap<string, Step>;
  /** The name of the chain type for objects that the library does not know, by default `AnyChain`. */
  readonly fallback: string;
  /** Every type name that the output declares. */
  readonly declared: ReadonlySet<string>;
  /** Whether the library's doc comments are printed. */
  readonly docs: boolean;
}

/** The names that index.d.ts uses for its own helpers, which no chain type may take. */
const FIXED_NAMES = ["ByKey", "ChainOf", "Chains", "Kit", "Self", "Shape", "Shapes", "core", "fluent"];

/**
 * The naming stage: names each type and member, and settles clashes. `adapt` can change the naming rules, which is how
 * extension methods get their `with` prefix. `taken` has the names that another output has already given a meaning.
 */
export function nameLibrary(
  library: Library,
  target: Target,
  adapt = (naming: Naming) => naming,
  taken: ReadonlyMap<string, Step> = new Map(),
): NamedLibrary {
  const own = stepNamer(adapt(target));
  checkRenames(library, target);
  const namerOf = namersFor(target, adapt);
  const steps = new Map([...mergeSteps(library.types, namerOf, (statement) => own.isRenamed(statement)), ...taken]);

  const lossOf = (statement: Statement, name: string | undefined, receiver: Keys): Cause | undefined => {
    if (name === undefined) return cause("nameless-event");
    const step = steps.get(name);
    if (!step || isReserved(name)) return cause("reserved-name", name);
    const chosen = statementsOn(receiver, step);
    if (performs(chosen, statement)) return undefined;
    return cause("name-taken", name, chosen.map((each) => statementText(each)).join(" or "));
  };

  const declared = new Set(FIXED_NAMES);
  const fallback = uniqueName(declared, `Any${target.suffix || "Chain"}`);
  const typeNames = nameTypes(library, target.suffix, declared);
  const named = new Map<LibraryType, NamedType>();
  const performed = new Map<string, Set<Statement>>();
  for (const type of library.types) {
    const members = new Map<string, Member>();
    const unnamed: Skip[] = [];
    const namer = namerOf(type);
    for (const member of type.members) {
      const name = namer.nameOf(member.statement);
      const loss = lossOf(member.statement, name, member.receiver ?? type);
      if (loss) unnamed.push({ member: labelOf(member.statement), ...loss });
      else if (name !== undefined) members.set(name, member);
    }
    for (const [name, { statement }] of members) performed.set(name, (performed.get(name) ?? new Set()).add(statement));
    const bases = type.bases.flatMap((base) => {
      const namedBase = named.get(base.type);
      return namedBase ? [{ type: namedBase, typeArguments: base.typeArguments }] : [];
    });
    const name = typeNames.get(type);
    if (name) named.set(type, { ...name, type, bases, members, unnamed });
  }

  // A step keeps only the statements that at least one type runs.
  const usedSteps = new Map<string, Step>();
  for (const [name, step] of steps) {
    const [first, ...others] = step.filter((each) =>
      [...(performed.get(name) ?? [])].some((used) => performs([each], used)),
    );
    if (first) usedSteps.set(name, [first, ...others]);
  }
  return { library, types: [...named.values()], steps: usedSteps, fallback, declared, docs: target.docs ?? false };
}
