import type { DeclaredMethods } from "./declared-methods.js";

export interface Audit {
  /** How many classes were found. */
  readonly found: number;
  /** The classes that the types have and the running library lacks. */
  readonly missing: string[];
  readonly faults: string[];
}

/**
 * Compares the prototypes before and after `load` with what the types declare. It refers to nothing outside itself,
 * so that its source text can run in another process or in a page.
 */
export async function audit(
  declared: readonly DeclaredMethods[],
  // oxlint-disable-next-line typescript/no-explicit-any -- a module is walked by names that only the types know
  modules: Record<string, any>,
  load: () => Promise<unknown>,
): Promise<Audit> {
  const classes = declared.map(({ module, path, names }) => {
    const root = module === undefined ? globalThis : modules[module];
    const [named, assigned] = [root, root.default].map((start) => path.reduce((at, name) => at?.[name], start));
    return { label: `${module ?? ""}#${path.join(".")}`, prototype: (named ?? assigned)?.prototype, names };
  });
  const present = classes.filter(({ prototype }) => prototype);
  const chainOf = (object: object | null): object[] =>
    object ? [object, ...chainOf(Object.getPrototypeOf(object))] : [];
  const builtIns = [Object, Function, Array, Error, Map, Set, Promise, Uint8Array].map(({ prototype }) => prototype);
  const watched = new Set([...builtIns, ...present.flatMap(({ prototype }) => chainOf(prototype))]);
  const before = new Map(Array.from(watched, (object) => [object, Object.getOwnPropertyDescriptors(object)]));
  const had = (object: object, name: string) =>
    chainOf(object).some((owner) => Object.hasOwn(before.get(owner) ?? {}, name));

  await load();

  const faults: string[] = [];
  for (const { label, prototype, names } of present) {
    for (const name of names) {
      if (had(prototype, name)) faults.push(`${label}.${name} is declared, but is the library's own`);
      else if (typeof prototype[name] !== "function") faults.push(`${label}.${name} is declared, but missing`);
    }
  }
  for (const [object, earlier] of before) {
    const expected = new Set(present.flatMap(({ prototype, names }) => (prototype === object ? names : [])));
    for (const [name, now] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
      const then = Object.hasOwn(earlier, name) ? earlier[name] : undefined;
      const label = `${object.constructor.name}.${name}`;
      if (then && !(Object.is(then.value, now.value) && then.get === now.get)) faults.push(`${label} was replaced`);
      if (!then && now.enumerable) faults.push(`${label} is enumerable`);
      if (!then && !expected.has(name)) faults.push(`${label} is installed, but not declared`);
    }
  }
  const missing = classes.flatMap(({ label, prototype }) => (prototype ? [] : label));
  return { found: new Set(present.map(({ prototype }) => prototype)).size, missing, faults };
}
