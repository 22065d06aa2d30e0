import type { Target } from "../../config/target.js";
import { AutoFluentError } from "../../errors.js";
import { ancestryOf, type Family, type Relative } from "../../model/extend/family.js";
import type { Library } from "../../model/library.js";
import { refuseUnused, rulesOf } from "../../model/rules.js";
import { type NamedLibrary, type NamedType, nameLibrary } from "../name-library.js";
import { capitalise } from "../words.js";
import { blockImplemented, type Clashes, findClashes } from "./clashes.js";

export const VERBS = ["$add", "$addTo", "$call", "$each", "$if", "$in", "$removeFrom", "$set", "$tap", "$use"];

export interface Extended {
  readonly relative: Relative;
  readonly type?: NamedType;
  readonly parents: readonly Extended[];
  readonly implemented: readonly Extended[];
  /** Why nothing is installed on it. It has what it inherits all the same. */
  readonly obstacle?: string;
  /** Its steps and verbs, inherited ones included. */
  readonly names: ReadonlySet<string>;
}

export interface Extensions {
  /** The library under the names that extension methods have. */
  readonly named: NamedLibrary;
  readonly family: Family;
  /** Each comes after its parents. */
  readonly types: readonly Extended[];
  readonly clashes: Clashes;
}

/** On the object itself, a property's or a method's own name is taken, so each needs a prefix. */
function withPrefixes(target: Target): Target {
  const { prefixes = {}, rename = [] } = target;
  return {
    ...target,
    prefixes: { ...prefixes, setter: prefixes.setter || "with", do: prefixes.do || "do", set: prefixes.set || "set" },
    rename: rename.map((rule) =>
      "property" in rule && !prefixes.setter ? { ...rule, to: `with${capitalise(rule.to)}` } : rule,
    ),
  };
}

/** An interface that inherits two forms of a member must declare its own, which takes a name to merge with. */
function disputedBy(relative: Relative, typeOf: (relative: Relative) => NamedType | undefined): string[] {
  if (relative.merges.length > 0 || relative.parents.length < 2) return [];
  const forms = new Map<string, Set<string>>();
  for (const parent of relative.parents) {
    const nearest = [...ancestryOf(parent)].find(({ merges }) => merges.length > 0);
    for (const [name, { signatures }] of (nearest && typeOf(nearest))?.members ?? []) {
      forms.set(name, (forms.get(name) ?? new Set<string>()).add(signatures.map(({ code }) => code).join()));
    }
  }
  return [...forms].flatMap(([name, codes]) => (codes.size > 1 ? [name] : []));
}

/** The naming stage for extension methods: which class gets which. */
export function nameExtensions(library: Library, family: Family, target: Target): Extensions {
  const { relatives } = family;
  const named = nameLibrary(library, withPrefixes(target));
  const byType = new Map(named.types.map((type) => [type.type, type]));
  const typeOf = ({ type }: Relative): NamedType | undefined => type && byType.get(type);
  const wantedBy = (relative: Relative): string[] => [...(typeOf(relative)?.members.keys() ?? []), ...VERBS];

  const { exclude } = rulesOf({ ...target, exclude: typeof target.extend === "object" ? target.extend.exclude : [] });
  const clashes = findClashes(relatives, new Set([...named.steps.keys(), ...VERBS]));
  const obstacles = new Map<Relative, string>();
  for (const relative of relatives) {
    const obstacle = exclude.match([relative.name]) ? "excluded by the target" : relative.obstacle;
    if (obstacle) obstacles.set(relative, obstacle);
    const lineage = Array.from(ancestryOf(relative), ({ name }) => name);
    for (const name of wantedBy(relative)) {
      if (exclude.matchMember(lineage, name)) clashes.add(relative, name, "excluded by the target");
    }
    for (const name of disputedBy(relative, typeOf)) {
      clashes.add(relative, name, `${relative.name} would inherit two forms of it`);
    }
  }
  refuseUnused(
    target,
    exclude.unused().map((rule) => `extend.${rule}`),
  );
  blockImplemented(relatives, obstacles);

  const types = new Map<Relative, Extended & { implemented: Extended[] }>();
  const find = (all: readonly Relative[]): Extended[] => all.flatMap((relative) => types.get(relative) ?? []);
  for (const relative of relatives) {
    const obstacle = obstacles.get(relative);
    const parents = find(relative.parents);
    const implemented = relative.implemented.flatMap((other) => [...ancestryOf(other)]);
    const own = [relative, ...implemented]
      .filter((source) => !obstacles.has(source) && !obstacle)
      .flatMap((source) => wantedBy(source).filter((name) => !clashes.reasonFor(source, name)));
    const names = new Set([...parents.flatMap((parent) => [...parent.names]), ...own]);
    types.set(relative, { relative, type: typeOf(relative), parents, implemented: [], obstacle, names });
  }
  for (const [relative, { implemented }] of types) implemented.push(...find(relative.implemented));

  if (![...types.values()].some(({ names }) => names.size > 0)) {
    const why = relatives.filter(({ isClass, type }) => isClass && type).slice(0, 3);
    throw new AutoFluentError(
      `Nothing to extend: ${[target.input].flat().join(", ")} has no class that can take extension methods` +
        `${why.map((relative) => `; ${relative.name}: ${obstacles.get(relative) ?? "no name is free"}`).join("")}. ` +
        "Leave out `extend`, and use `fluent()`.",
    );
  }
  return { named, family, types: [...types.values()], clashes };
}
