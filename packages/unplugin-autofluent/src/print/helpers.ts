// What compiled chains share within a module. All of it is hoisted, so a chain works even if a cycle of imports calls
// its function before the module has run.
//
// A branch that the user did not write belongs in a helper. Helpers go on lines of their own, which the source map
// leaves out, so coverage reports do not count them.
import type { Library } from "../libraries/find-library.js";

/** How the module can name each of the two modules that compiled code takes functions from. */
export type Specifiers = Readonly<Record<"compact" | "runtime", (library: Library) => Promise<string>>>;

export class Helpers {
  /** Local names, by exported name. */
  readonly #imports = {
    runtime: new Map<Library, Map<string, string>>(),
    compact: new Map<Library, Map<string, string>>(),
  };
  /** Names, by the rest of the declaration. */
  readonly #functions = new Map<string, string>();
  #count = 0;

  constructor(private readonly prefix: string) {}

  /** A function of the library's `fluent-extensions/runtime`. */
  runtime(library: Library, name: string): string {
    return this.#import("runtime", library, name, name);
  }

  /** The `fluent` of the library's compact entry. */
  compact(library: Library): string {
    return this.#import("compact", library, "fluent", "compact");
  }

  /** A name that nothing uses. */
  unused(): string {
    return `${this.prefix}_unused${this.#count++}`;
  }

  dialect({ dialect }: Library): string {
    if (Object.keys(dialect).length === 0) return "{}";
    return `${this.#intern(this.#functions, `() { return ${JSON.stringify(dialect)}; }`, "dialect")}()`;
  }

  /** A loop is a statement, and a chain may stand where only an expression can. */
  each(): string {
    const loop = "(object, items, piece) { let index = 0; for (const item of items) piece(object, item, index++); }";
    return this.#intern(this.#functions, loop, "each");
  }

  /** Throws what reading a step of a missing chain would. */
  need(): string {
    return this.local("need", "(value, name) { if (value == null) throw (void 0)[name]; }");
  }

  /** `ifPresent(object)?.(value)` evaluates and gives `value` only if there is an object. */
  ifPresent(): string {
    const identity = this.local("identity", "(value) { return value; }");
    return this.local("ifPresent", `(object) { if (object != null) return ${identity}; }`);
  }

  /** A function of the module's own. `rest` is its declaration after the name. */
  local(hint: string, rest: string): string {
    return this.#intern(this.#functions, rest, hint);
  }

  async imports(specifiers: Specifiers, isCommonJs = false): Promise<string[]> {
    const imports = (["runtime", "compact"] as const).flatMap((source) =>
      [...this.#imports[source]].map(async ([library, names]) => {
        const list = [...names].map(([name, local]) => name + (isCommonJs ? ": " : " as ") + local).join(", ");
        const specifier = JSON.stringify(await specifiers[source](library));
        return isCommonJs ? `const { ${list} } = require(${specifier});` : `import { ${list} } from ${specifier};`;
      }),
    );
    return Promise.all(imports);
  }

  /** The lines to add at the end of the module. */
  functions(): string {
    return [...this.#functions].map(([rest, name]) => `\nfunction ${name}${rest}`).join("");
  }

  #import(source: keyof Specifiers, library: Library, name: string, hint: string): string {
    const names = this.#imports[source].get(library) ?? new Map<string, string>();
    this.#imports[source].set(library, names);
    return this.#intern(names, name, hint);
  }

  #intern(names: Map<string, string>, key: string, hint: string): string {
    const name = names.get(key) ?? `${this.prefix}_${hint}${this.#count++}`;
    names.set(key, name);
    return name;
  }
}
