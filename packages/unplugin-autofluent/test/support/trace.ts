// Objects that record all that is done to them, for programs that are run both compiled and as written.
import { type Language, load } from "./project.js";

export interface World {
  /** Makes an object. One whose name is an odd number has `addEventListener`; the others have `on`. */
  readonly make: (name: unknown) => object;
  /** Records a value and returns it. */
  readonly log: <T>(value: T) => T;
  /** Has a function called whenever an object is touched, as a getter or setter with side effects would. */
  readonly onTouch: (listener: () => void) => void;
}

const METHODS = /^(add|addEventListener|attach|delete|detach|focus|has|off|on|onData|onTick|once|set)$/;
const NESTED = /^(child(\.child)*|onReadyObservable|position)$/;

function createWorld(trace: string[]): World {
  const names = new WeakMap<object, string>();
  let listener = (): void => undefined;

  function show(value: unknown): string {
    if (typeof value === "function") return `function "${value.name}"`;
    if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
    if (names.has(value)) return `<${names.get(value)}>`;
    if ("$$dialect" in value)
      return `${value.constructor === Object ? "stand-in" : "chain"} ${show(Reflect.get(value, "$value"))}`;
    const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
    return `{${entries.map(([key, item]) => `${show(key)}: ${show(item)}`).join(", ")}}`;
  }

  function make(label: unknown): object {
    const name = String(label);
    const isEmitter = !(Number(label) % 2);
    const touch = (event: string): void => {
      trace.push(`${name}: ${event}`);
      listener();
    };
    const object = new Proxy(
      {},
      {
        get(_, property) {
          const key = String(property);
          touch(`get ${key}`);
          if (NESTED.test(key)) return make(`${name}.${key}`);
          if (key === "children") return [];
          if (key === "nothing") return null;
          if (!METHODS.test(key) || key === (isEmitter ? "addEventListener" : "on")) return undefined;
          return function (this: unknown, ...args: unknown[]) {
            touch(`call ${key} on ${show(this)} with ${show(args)}`);
          };
        },
        set(_, key, value) {
          touch(`set ${String(key)} to ${show(value)}`);
          if (key === "broken") throw new RangeError("broken");
          return key !== "locked";
        },
        has(_, key) {
          touch(`has ${String(key)}`);
          return String(key).includes(".") ? (name.length + String(key).length) % 4 === 0 : isEmitter;
        },
      },
    );
    names.set(object, name);
    return object;
  }

  return { make, log: (value) => (trace.push(show(value)), value), onTouch: (next) => (listener = next) };
}

/** The engine quotes the source text in these two messages. */
const withoutSource = (error: unknown): string =>
  String(error).replace(/^TypeError: .*(not a function|iterable).*/s, "TypeError: not callable or not iterable");

/** What happens when a module's default export is called with a fresh world. */
export async function traceOf(source: string, language?: Language): Promise<string[]> {
  const trace: string[] = [];
  const { default: main } = load<{ default: (world: World) => unknown }>(source, language);
  try {
    await main(createWorld(trace));
  } catch (error) {
    trace.push(`threw ${withoutSource(error)}`);
  }
  return trace;
}
