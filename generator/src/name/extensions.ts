// Extension methods are the library's steps under other names. This decides which class gets which.
import { EXTENSION_VERBS, isVerb, type Step } from "fluent-extensions/definitions";
import type { Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import { compare } from "../model/code.js";
import { ancestryOf, type Classes, type ClassType, type Library } from "../model/library.js";
import { signatureCode } from "../model/signature.js";
import { type Cause, cause } from "../model/skips.js";
import { addClash, findClashes, skipImplemented } from "./extension-clashes.js";
import { extensionExclusions } from "./extension-exclusions.js";
import { type NamedLibrary, type NamedType, nameLibrary } from "./name-library.js";
import type { Naming } from "./step-names.js";
import { capitalise } from "./words.js";

export interface NamedClass extends ClassType {
  /** Its steps, under the names that extension methods have. */
  readonly named?: NamedType;
  readonly parents: readonly NamedClass[];
  readonly mappedParents: readonly NamedClass[];
  readonly implemented: readonly NamedClass[];
  /** Its steps and verbs, inherited ones included. A class that is skipped still has those. */
  readonly methods: ReadonlySet<string>;
  /** The steps and verbs that it cannot have. */
  readonly clashes: ReadonlyMap<string, Cause>;
}

export interface Extensions extends Classes {
  readonly named: NamedLibrary;
  readonly all: readonly NamedClass[];
  /** What each method does that some class gets, by name, sorted. The verbs are not among them. */
  readonly steps: ReadonlyMap<string, Step>;
}

/** Whether methods are put on a class's own prototype. */
export const isExtended = (type: NamedClass): type is NamedClass & { readonly named: NamedType } =>
  !type.skip && type.methods.size > 0 && type.named !== undefined;

const extendedBases = ({ parents }: NamedClass): NamedClass[] =>
  parents.flatMap((parent) => (isExtended(parent) ? [parent] : extendedBases(parent)));

/** The labels of a class's nearest ancestors that are extended, and the steps that it adds to theirs. */
export function additionsOf(type: NamedClass): { extends: string[]; steps: string[] } {
  const bases = [...new Set(extendedBases(type))];
  const steps = [...type.methods].filter((name) => !isVerb(name) && !bases.some(({ methods }) => methods.has(name)));
  return { extends: bases.flatMap(({ named }) => named?.label ?? []), steps: steps.sort(compare) };
}

/** On the object itself, a property's or a method's own name is taken, so each needs a prefix. */
function withPrefixes({ prefixes = {}, rename = [] }: Naming): Naming {
  return {
    prefixes: { ...prefixes, setter: prefixes.setter || "with", do: prefixes.do || "do", set: prefixes.set || "set" },
    rename: rename.map((rule) =>
      "property" in rule && !prefixes.setter ? { ...rule, to: `with${capitalise(rule.to)}` } : rule,
    ),
  };
}

/** An interface that inherits two forms of a method must declare its own, and one that cannot be merged into cannot. */
function conflictsIn(type: ClassType, namedOf: (type: ClassType) => NamedType | undefined): string[] {
  if (type.merges.length > 0 || type.parents.length < 2) return [];
  const forms = new Map<string, Set<string>>();
  for (const parent of type.parents) {
    const nearest = [...ancestryOf(parent)].find(({ merges }) => merges.length > 0);
    for (const [name, { signatures }] of (nearest && namedOf(nearest))?.members ?? []) {
      const form = signatures.map((each) => signatureCode(each).id).join();
      forms.set(name, (forms.get(name) ?? new Set<string>()).add(form));
    }
  }
  return [...forms].flatMap(([name, ids]) => (ids.size > 1 ? [name] : []));
}

export function nameExtensions(library: Library, classes: Classes, target: Target): Extensions {
  const named = nameLibrary(library, target, withPrefixes);
  const byType = new Map(named.types.map((type) => [type.type, type]));
  const namedOf = ({ type }: ClassType): NamedType | undefined => type && byType.get(type);
  const wantedBy = (type: ClassType): string[] => [...(namedOf(type)?.members.keys() ?? []), ...EXTENSION_VERBS];

  const exclude = extensionExclusions(target, library.packages);
  const clashes = findClashes(classes.all, new Set([...named.steps.keys(), ...EXTENSION_VERBS]));
  const skips = new Map<ClassType, Cause>();
  for (const type of classes.all) {
    const skip = exclude.ofClass(type) ?? type.skip;
    if (skip) skips.set(type, skip);
    const exclusionOf = exclude.ofMethods(type);
    for (const name of wantedBy(type)) {
      const why = exclusionOf(name);
      if (why) addClash(clashes, type, name, why);
    }
    for (const [name, why] of type.rejected ?? []) addClash(clashes, type, name, why);
    const conflict = cause("conflicting-bases", type.name);
    for (const name of conflictsIn(type, namedOf)) addClash(clashes, type, name, conflict);
    // A mapped parent's methods return that parent, and so differ from those of any other.
    for (const mapped of type.mappedParents) {
      const others = type.parents.filter((parent) => parent !== mapped).flatMap((parent) => [...ancestryOf(parent)]);
      const offered = others.filter(({ skip }) => !skip).flatMap(wantedBy);
      for (const name of offered) addClash(clashes, mapped, name, conflict);
    }
  }
  exclude.checkUnused();
  skipImplemented(classes.all, skips);

  const all = new Map<ClassType, NamedClass & { implemented: NamedClass[] }>();
  const find = (types: readonly ClassType[]): NamedClass[] => types.flatMap((type) => all.get(type) ?? []);
  for (const type of classes.all) {
    const [skip, parents] = [skips.get(type), find(type.parents)];
    const own = [type, ...type.implemented.flatMap((other) => [...ancestryOf(other)])]
      .filter((source) => !skips.has(source) && !skip)
      .flatMap((source) => wantedBy(source).filter((name) => !clashes.get(source)?.has(name)));
    const methods = new Set([...parents.flatMap((parent) => [...parent.methods]), ...own]);
    const lost = clashes.get(type) ?? new Map<string, Cause>();
    const relatives = { parents, mappedParents: find(type.mappedParents), implemented: [] };
    all.set(type, { ...type, ...relatives, named: namedOf(type), skip, methods, clashes: lost });
  }
  for (const [type, { implemented }] of all) implemented.push(...find(type.implemented));

  if (![...all.values()].some(({ methods }) => methods.size > 0)) {
    const why = [...all.values()].filter(({ isClass, type }) => isClass && type).slice(0, 3);
    throw new AutoFluentError(
      `Nothing to extend: ${[target.input].flat().join(", ")} has no class that can take extension methods` +
        `${why.map(({ name, skip }) => `; ${name}: ${skip?.reason ?? "no name is free"}`).join("")}. ` +
        "Leave out `extend`, and use `fluent()`.",
    );
  }
  const used = new Set([...all.values()].filter(isExtended).flatMap(({ methods }) => [...methods]));
  const steps = new Map([...named.steps].filter(([name]) => used.has(name)));
  return { ...classes, named, all: [...all.values()], steps };
}
