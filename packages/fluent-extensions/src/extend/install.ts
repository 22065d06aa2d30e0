import type { Dialect, Untyped } from "../dialect.js";
import { builtInPrototypes } from "./built-ins.js";
import { type Methods, verbsFor } from "./verbs.js";

/** A module's namespace or `globalThis`, and the names that lead from there to a constructor. */
type Path = readonly [root: unknown, ...names: string[]];

/** One class, as its declarations describe it. */
export interface ExtendedClass {
  readonly name: string;
  /** Each path that should lead to the constructor. */
  readonly at: readonly Path[];
  /** Earlier classes whose methods this one has too. */
  readonly extends?: readonly string[];
  /** The steps that it adds to those. */
  readonly steps?: readonly string[];
  /** The verbs whose names the library uses itself. */
  readonly without?: readonly string[];
}

/** Tells an extension method from the library's own members, whichever package or copy of this one installed it. */
const MARK = Symbol.for("fluent-extensions.method");

/** Node shows the exports of a CommonJS module for certain only under `default`. */
function prototypesAt([root, ...names]: Path): object[] {
  return [root, (root as Untyped).default]
    .map((start) => names.reduce((holder: Untyped, name) => holder?.[name], start))
    .flatMap((found) => (typeof found === "function" && found.prototype ? [found.prototype] : []));
}

/** Whether the name is free, or only inherited from another package, whose method knows less about this class. */
function isVacant(prototype: object, name: string, method: unknown): boolean {
  for (let owner: object | null = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, name);
    if (found) return owner !== prototype && found.value !== method && found.value?.[MARK] === true;
  }
  return true;
}

/**
 * Puts steps and verbs on the prototypes of a library's classes. It passes over a class that is missing, a name that
 * is in use, and the language's own prototypes.
 */
export function install(dialect: Dialect, steps: Methods, classes: readonly ExtendedClass[]): void {
  const verbs = verbsFor(dialect);
  const methods = { ...steps, ...verbs };
  for (const method of Object.values(methods)) Object.defineProperty(method, MARK, { value: true });
  const builtIns = builtInPrototypes();
  const done = new Map<string, { entry: ExtendedClass; prototypes: object[] }>();

  // A declared base can be missing, a mixin, or no base at all. The class then needs that base's steps itself.
  function stepsFor(prototype: object, entry: ExtendedClass): string[] {
    const bases = (entry.extends ?? []).flatMap((name) => done.get(name) ?? []);
    const unrelated = bases.filter(({ prototypes }) =>
      prototypes.every((base) => !Object.prototype.isPrototypeOf.call(base, prototype)),
    );
    return [...(entry.steps ?? []), ...unrelated.flatMap((base) => stepsFor(prototype, base.entry))];
  }

  for (const entry of classes) {
    const found = new Set(entry.at.flatMap(prototypesAt));
    const prototypes = [...found].filter((prototype) => !builtIns.has(prototype) && Object.isExtensible(prototype));
    const ownVerbs = Object.keys(verbs).filter((name) => !entry.without?.includes(name));
    for (const prototype of prototypes) {
      for (const name of [...stepsFor(prototype, entry), ...ownVerbs]) {
        const value = methods[name];
        if (!isVacant(prototype, name, value)) continue;
        Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
      }
    }
    done.set(entry.name, { entry, prototypes });
  }
}
