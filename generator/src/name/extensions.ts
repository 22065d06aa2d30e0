// Names the extension methods, and decides which class gets which. They are the library's steps, with a prefix on
// setters.
import { EXTENSION_VERBS, isVerb, type Step } from "fluent-extensions/definitions";
import type { Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import { compare } from "../model/code.js";
import { ancestryOf, type Classes, type ClassType, type Library } from "../model/library.js";
import type { Cause } from "../model/skips.js";
import { addBaseConflicts, addClash, findClashes, skipImplemented } from "./extension-clashes.js";
import { type EarlierOutput, foundationOf } from "./extension-entries.js";
import { extensionExclusions } from "./extension-exclusions.js";
import { type NamedLibrary, type NamedType, nameLibrary } from "./name-library.js";
import type { Naming } from "./step-names.js";
import { capitalise } from "./words.js";

export interface NamedClass extends ClassType {
  /** The class's steps, under their names as extension methods. It is missing if the class has no chain. */
  readonly named?: NamedType;
  readonly parents: readonly NamedClass[];
  readonly mappedParents: readonly NamedClass[];
  readonly implemented: readonly NamedClass[];
  /**
   * The names of the class's steps and verbs, inherited ones included. A skipped class still has those that it
   * inherits.
   */
  readonly methods: ReadonlySet<string>;
  /** The part of `methods` that an imported output already declares. It is empty except in an entry. */
  readonly imported: ReadonlySet<string>;
  /** The steps and verbs that the class cannot have, each with the reason. */
  readonly clashes: ReadonlyMap<string, Cause>;
}

export interface Extensions extends Classes {
  readonly named: NamedLibrary;
  readonly all: readonly NamedClass[];
  /** What each extension method does, sorted by name. The verbs are not listed. */
  readonly steps: ReadonlyMap<string, Step>;
  /** The specifiers of the other `extend.js` files of the target that this one builds on. */
  readonly imports: readonly string[];
}

/** Whether `extend.js` puts methods on the class's own prototype. */
export const isExtended = (type: NamedClass): type is NamedClass & { readonly named: NamedType } =>
  !type.skip && type.methods.size > 0 && type.named !== undefined;

const extendedBases = ({ parents }: NamedClass): NamedClass[] =>
  parents.flatMap((parent) => (isExtended(parent) ? [parent] : extendedBases(parent)));

/** The labels of a class's nearest ancestors that are extended, and the steps that the class adds to theirs. */
export function additionsOf(type: NamedClass): { extends: string[]; steps: string[] } {
  const bases = [...new Set(extendedBases(type))];
  const steps = [...type.methods].filter((name) => !isVerb(name) && !bases.some(({ methods }) => methods.has(name)));
  return { extends: bases.flatMap(({ named }) => named?.label ?? []), steps: steps.sort(compare) };
}

/** Gives every kind of step a prefix. A `Mesh` already has a member called `name`, so its setter becomes `withName`. */
function withPrefixes({ prefixes = {}, rename = [] }: Naming): Naming {
  return {
    prefixes: { ...prefixes, setter: prefixes.setter || "with", do: prefixes.do || "do", set: prefixes.set || "set" },
    rename: rename.map((rule) =>
      "property" in rule && !prefixes.setter ? { ...rule, to: `with${capitalise(rule.to)}` } : rule,
    ),
  };
}

function refuseEmpty(all: readonly NamedClass[], target: Target): void {
  if (all.some(({ methods }) => methods.size > 0)) return;
  const why = all.filter(({ isClass, type }) => isClass && type).slice(0, 3);
  throw new AutoFluentError(
    `Nothing to extend: ${[target.input].flat().join(", ")} has no class that can take extension methods` +
      `${why.map(({ name, skip }) => `; ${name}: ${skip?.reason ?? "no name is free"}`).join("")}. ` +
      "Leave out `extend`, and use `fluent()`.",
  );
}

/** Names the extension methods of one output. For an entry, `earlier` has the target's outputs that came before it. */
export function nameExtensions(
  library: Library,
  classes: Classes,
  target: Target,
  earlier: readonly EarlierOutput[],
): Extensions {
  const foundation = foundationOf(classes.all, earlier);
  const named = nameLibrary(library, target, withPrefixes, foundation.takenNames);
  const byType = new Map(named.types.map((type) => [type.type, type]));
  const namedOf = ({ type }: ClassType): NamedType | undefined => type && byType.get(type);
  const wantedBy = (type: ClassType): string[] => [...(namedOf(type)?.members.keys() ?? []), ...EXTENSION_VERBS];

  const exclude = extensionExclusions(target, library.packages);
  const clashes = findClashes(classes.all, new Set([...named.steps.keys(), ...EXTENSION_VERBS]));
  const skips = new Map<ClassType, Cause>();
  for (const type of classes.all) {
    const skip = exclude.ofClass(type) ?? foundation.mergingOf(type).skip;
    if (skip) skips.set(type, skip);
    const exclusionOf = exclude.ofMethods(type);
    for (const name of wantedBy(type)) {
      const why = exclusionOf(name);
      if (why) addClash(clashes, type, name, why);
    }
    for (const [name, why] of type.rejected ?? []) addClash(clashes, type, name, why);
    addBaseConflicts(clashes, type, namedOf, wantedBy);
  }
  exclude.checkUnused();
  skipImplemented(classes.all, skips);

  const byClass = new Map<ClassType, NamedClass & { implemented: NamedClass[] }>();
  const find = (types: readonly ClassType[]): NamedClass[] => types.flatMap((type) => byClass.get(type) ?? []);
  for (const type of classes.all) {
    const [skip, parents, imported] = [skips.get(type), find(type.parents), foundation.methodsOf(type)];
    const own = [type, ...type.implemented.flatMap((other) => [...ancestryOf(other)])]
      .filter((source) => !skips.has(source) && !skip)
      .flatMap((source) => wantedBy(source).filter((name) => !clashes.get(source)?.has(name)));
    // An entry's class can have a member with the name of a method that the main output gave to its base. The member
    // wins.
    const inherited = parents.flatMap((parent) => [...parent.methods]).filter((name) => !type.keys.has(name));
    const methods = new Set([...inherited, ...imported, ...own]);
    const lost = new Map([...(clashes.get(type) ?? [])].filter(([name]) => !methods.has(name)));
    const relatives = { parents, mappedParents: find(type.mappedParents), implemented: [] };
    const { merges } = foundation.mergingOf(type);
    byClass.set(type, { ...type, ...relatives, named: namedOf(type), merges, skip, methods, imported, clashes: lost });
  }
  for (const [type, { implemented }] of byClass) implemented.push(...find(type.implemented));

  const all = [...byClass.values()];
  refuseEmpty(all, target);
  const used = new Set([...foundation.importedSteps, ...all.filter(isExtended).flatMap(({ methods }) => [...methods])]);
  const steps = [...new Map([...named.steps, ...foundation.takenNames])].filter(([name]) => used.has(name));
  return {
    ...classes,
    named,
    all,
    steps: new Map(steps.sort(([a], [b]) => compare(a, b))),
    imports: foundation.imports,
  };
}
