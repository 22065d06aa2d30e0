// Whether a `setX` step changes what the getter gives afterwards. It does not if the getter gives a copy, or a value
// that the library computes anew.

export interface SetStep {
  readonly name: string;
  /** The type that declares the step. */
  readonly owner: string;
  /** The properties that lead to the object whose `set` is called. */
  readonly path: readonly string[];
  /** The parameters of its first overload, as in `(x: number, y: number)`. */
  readonly signature: string;
  readonly isDeprecated: boolean;
}

let probes = 0;

/** Arguments for `set`, and a value among them that the object should hold afterwards. */
function probeFor(signature: string): { args: unknown[]; mark: unknown } | undefined {
  // The number is new each time, is valid as a colour, and survives a `Float32Array`.
  const mark = 0.25 + (++probes % 4096) / 8192;
  const numbers = /^\((?:\w+\??: number(?:, |\))){2,}/.exec(signature)?.[0] ?? /\[r: number.*?]/.exec(signature)?.[0];
  if (numbers) return { args: Array.from(numbers.matchAll(/: number/g), () => mark), mark };
  if (/^\(\w+: ArrayLike<number>/.test(signature)) return { args: [[77]], mark: 77 };
  if (/^\(\w+: string, /.test(signature)) return { args: ["color", "red"], mark: "red" };
  return undefined;
}

/** Whether `value` has `mark` among its items or its fields, down to `depth` levels. */
function holds(value: unknown, mark: unknown, depth = 2): boolean {
  if (value === mark || (typeof mark === "string" && String(value) === mark)) return true;
  if (typeof value !== "object" || value === null || depth === 0) return false;
  const parts = Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value);
  return parts.some((part) => holds(part, mark, depth - 1));
}

/** Runs the step on a chain. The outcome is `absent` if the object has nothing at the step's path. */
export function trySetStep(
  { name, path, signature }: SetStep,
  chain: Record<string, (...args: unknown[]) => unknown>,
  settle: () => void,
): "kept" | "lost" | "throws" | "absent" {
  const read = (): unknown => path.reduce((object: unknown, key) => Object(object)[key], chain.$value);
  const before = read();
  if (typeof Object(before).set !== "function") return "absent";
  const probe = probeFor(signature);
  // Other arguments are the library's own objects, or a number that is not stored as it is, such as a layer's. There a
  // getter that keeps giving the same object has to do.
  if (!probe) return read() === before ? "kept" : "lost";
  try {
    chain[name]!(...probe.args);
    settle();
  } catch {
    return "throws";
  }
  return holds(read(), probe.mark) ? "kept" : "lost";
}
