// An emitter for each combination of how it delivers, what `on` returns and what `once` does.

/** `array` and `set` are gone through as they change. A counted loop reads the array's length only at its start. */
export const DELIVERIES = [
  "copy",
  "set",
  "array",
  "array, counted",
  "array, backwards",
  "copy, backwards",
  "queue",
] as const;
export const RESULTS = ["nothing", "emitter", "facade", "handler", "wrapper", "function", "handle", "id"] as const;
export const ONCES = ["none", "flag", "wrapper"] as const;

export interface Kind {
  readonly delivery: (typeof DELIVERIES)[number];
  readonly result: (typeof RESULTS)[number];
  readonly once: (typeof ONCES)[number];
}

type Handler = () => unknown;

interface Entry {
  readonly id: number;
  readonly handler: Handler;
  readonly once: boolean;
}

function destroy(): never {
  throw new Error("The emitter was destroyed");
}

export function createEmitter({ delivery, result, once }: Kind) {
  const entries: Entry[] = [];
  let count = 0;

  function drop(test: (entry: Entry) => boolean): void {
    const index = entries.findIndex(test);
    if (index >= 0) entries.splice(index, 1);
  }

  function add(handler: Handler, isOnce: boolean): unknown {
    const id = count++;
    entries.push({ id, handler, once: isOnce });
    const dispose = () => drop((entry) => entry.id === id);
    const facade = { on: emitter.on, dispose: destroy };
    const wrapper = () => handler();
    return { nothing: undefined, emitter, facade, handler, wrapper, function: dispose, handle: { dispose }, id }[
      result
    ];
  }

  const emitter: any = {
    on: (_event: string, handler: Handler) => add(handler, false),
    off:
      result === "id"
        ? (id: number) => drop((entry) => entry.id === id)
        : (_event: string, handler: Handler) => drop((entry) => entry.handler === handler),
    remove: destroy,
    once: {
      none: undefined,
      flag: (_event: string, handler: Handler) => add(handler, true),
      wrapper(event: string, handler: Handler) {
        const wrapper = () => (emitter.off(event, wrapper), handler());
        return emitter.on(event, wrapper);
      },
    }[once],
  };

  function call(entry: Entry): void {
    if (entry.once) drop((other) => other === entry);
    if (delivery === "queue") setImmediate(entry.handler);
    else entry.handler();
  }

  function emit(): void {
    if (delivery === "array") for (const entry of entries) call(entry);
    else if (delivery === "array, counted") for (let at = 0, end = entries.length; at < end; at++) call(entries[at]);
    else if (delivery === "array, backwards") {
      for (let at = entries.length; at--; ) for (const entry of entries.slice(at, at + 1)) call(entry);
    } else {
      for (const entry of delivery === "copy, backwards" ? entries.toReversed() : entries.slice()) {
        if (delivery !== "set" || entries.includes(entry)) call(entry);
      }
    }
  }

  return { emitter, emit, listeners: () => entries.map(({ handler }) => handler) };
}
