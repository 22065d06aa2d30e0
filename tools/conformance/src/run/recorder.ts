// An object that writes down all that is done to it.

export interface Recording {
  readonly object: object;
  /** Such as `read o.position`, `call o.position.set on o.position with first, second` and `write o.x value`. */
  readonly log: readonly string[];
}

/**
 * The object at the end of `receiver` has `members` and nothing else, and each of those has any member and can be called.
 * Values appear in the log by their name in `known`, so a copy or a wrapper shows as `unknown`.
 */
export function record(
  members: readonly string[],
  known: Readonly<Record<string, unknown>>,
  receiver: readonly string[],
): Recording {
  const log: string[] = [];
  const names = new Map(Object.entries(known).map(([name, value]) => [value, name]));
  const nameOf = (value: unknown): string => names.get(value) ?? `unknown ${typeof value}`;

  function spy(keys: readonly string[]): object {
    const path = ["o", ...keys].join(".");
    const has = (key: string) => keys.length !== receiver.length || members.includes(key);
    const other = (trap: string) => (): never => {
      throw new Error(`${trap} was used on ${path}`);
    };
    const proxy = new Proxy(() => {}, {
      get(_, key) {
        log.push(`read ${path}.${String(key)}`);
        return has(String(key)) ? spy([...keys, String(key)]) : undefined;
      },
      has(_, key) {
        log.push(`read ${path}.${String(key)}`);
        return has(String(key));
      },
      set: (_, key, value) => log.push(`write ${path}.${String(key)} ${nameOf(value)}`) > 0,
      apply: (_, self, args: unknown[]) =>
        void log.push(`call ${path} on ${nameOf(self)} with ${args.map(nameOf).join(", ")}`),
      construct: other("new"),
      defineProperty: other("defineProperty"),
      deleteProperty: other("delete"),
      ownKeys: other("ownKeys"),
      setPrototypeOf: other("setPrototypeOf"),
    });
    names.set(proxy, path);
    return proxy;
  }

  return { object: spy([]), log };
}
