// Objects that record all that is done to them, for programs that run both on real prototypes and compiled.
import { type Language, load } from "../../support/project.js";
import { compileWith, extendOf, type Output } from "./project.js";

const METHOD = /^(add|addEventListener|attach|detach|focus|off|on|onData|onTick|set)$/;
const NESTED = /^(child|onReadyObservable|position)$/;
const EXTENSION = /^(\$|(do|run|set|when|with)[A-Z])/;

function createWorld(trace: string[], Widget: new () => object) {
  const names = new WeakMap<object, string>();
  let listener = () => {};

  function show(value: any): string {
    if (typeof value === "function") return `function "${value.name}"`;
    if (typeof value !== "object" || value === null) return String(value);
    const entries = () => (value instanceof Map ? [...value] : Object.entries(value));
    return (
      names.get(value) ??
      `{${entries()
        .map((entry) => entry.map(show).join(": "))
        .join()}}`
    );
  }

  /** A proxy of `target`. `answer` gives its own members, which go before those of its class. */
  function watch(name: string, target: object, answer: (key: string, self: object) => unknown): object {
    const touch = (event: string) => (trace.push(`${name}: ${event}`), listener());
    const self: object = new Proxy(target, {
      get(_, key) {
        touch(`get ${String(key)}`);
        const own = answer(String(key), self);
        if (typeof own !== "function") return own === undefined ? Reflect.get(target, key, self) : own;
        // A method is a proxy too, so that a use of its `call` or `bind` shows.
        return new Proxy(own, {
          get: (_method, member) => touch(`get ${String(key)}.${String(member)}`),
          apply: (_method, receiver, args) => (
            touch(`call ${String(key)} on ${show(receiver)} with ${show(args)}`), own()
          ),
        });
      },
      set: (_, key, value) => (touch(`set ${String(key)} to ${show(value)}`), key !== "locked"),
      has: (_, key) => (key === "on" ? name.length % 2 === 0 : !String(key).includes(".")),
    });
    names.set(self, `<${name}>`);
    return self;
  }

  /** An object of the library. Some have `on`, and the others have `addEventListener`. */
  function make(label: unknown, Class = Widget): object {
    const name = String(label);
    return watch(name, new Class(), (key, self) => {
      if (NESTED.test(key)) return make(`${name}.${key}`);
      if (key === "children") return [];
      if (key === "nothing") return null;
      if (key === "itself") return () => self;
      return METHOD.test(key) && key !== (name.length % 2 ? "on" : "addEventListener") ? () => undefined : undefined;
    });
  }

  /** An object of no library, whose own methods have the names of extension methods and return `result`. */
  const stranger = (label: unknown, result?: () => unknown): object =>
    watch(`stranger ${String(label)}`, new (class {})(), (key, self) =>
      EXTENSION.test(key) ? (result ?? (() => self)) : undefined,
    );

  const log = <T>(value: T) => (trace.push(show(value)), value);
  return { Widget, make, stranger, log, onTouch: (next: () => void) => (listener = next) };
}

async function traceOf(source: string, Widget: new () => object, language?: Language): Promise<string[]> {
  const trace: string[] = [];
  try {
    await load<{ default: (world: object) => unknown }>(source, language).default(createWorld(trace, Widget));
  } catch (error) {
    trace.push(`threw ${(error as Error).name}`);
  }
  return trace;
}

/** What a module's default export does with the real extension methods, and compiled, on a class that has none. */
export async function bothTraces(body: string, output: Output = "plain", language?: Language) {
  const source = `import "${extendOf(output)}";\n${body}`;
  const { Widget } = load<any>(`import "${extendOf(output)}"; export * from "./${output}-classes/widgets.js";`);
  // The real verbs also know the containers of every other output that this process has imported.
  (globalThis as any)[Symbol.for("fluent-extensions.containers")].length = 0;
  const { code } = await compileWith([extendOf(output)], source, language);
  return {
    code,
    real: await traceOf(source, Widget, language),
    compiled: await traceOf(code, class {}, language),
  };
}
