// The rules for every `whenX` step, checked on a real object. It imports nothing, so it runs in a page too.

type Handler = (...args: unknown[]) => void;

interface Options {
  readonly once?: boolean;
  readonly signal?: AbortSignal;
}

/** One event of one new object. */
export interface EventSource {
  /** The `whenX` step. */
  when(handler: Handler, options?: Options): unknown;
  /** The library's own way to subscribe. */
  on(handler: Handler): unknown;
  /** The library's own way to remove a handler, where that takes the handler. */
  off?(handler: Handler): unknown;
  /** Makes the library raise the event, before it returns. */
  raise(): unknown;
  /** How many listeners the library holds for the event. Only a browser's own `EventTarget` cannot tell. */
  count?(): number;
}

interface Fixture {
  readonly source: EventSource;
  /** The same event of a second object. */
  readonly other: EventSource;
  readonly handler: Handler;
  readonly signal: AbortSignal;
  readonly abort: () => void;
}

interface Rule {
  readonly title: string;
  /** How often the handler runs, the events raised after `act` included. */
  readonly calls: number;
  /** How many listeners remain. The default is none. */
  readonly left?: number;
  readonly needsOff?: boolean;
  readonly act: (fixture: Fixture) => unknown;
}

const once = true;

const RULES: readonly Rule[] = [
  { title: "a handler stays", calls: 2, left: 1, act: ({ source, handler }) => source.when(handler) },
  { title: "once", calls: 1, act: ({ source, handler }) => source.when(handler, { once }) },
  {
    title: "once, when the handler raises the event again",
    calls: 1,
    act({ source, handler }) {
      let depth = 0;
      const again = (): void => {
        handler();
        if (depth++ === 0) source.raise();
      };
      source.when(again, { once });
    },
  },
  {
    title: "signal",
    calls: 1,
    act({ source, handler, signal, abort }) {
      source.when(handler, { signal });
      source.raise();
      abort();
    },
  },
  {
    title: "a signal that has aborted already",
    calls: 0,
    act: ({ source, handler }) => source.when(handler, { signal: AbortSignal.abort() }),
  },
  {
    title: "once, with a signal that never aborts",
    calls: 1,
    act: ({ source, handler, signal }) => source.when(handler, { once, signal }),
  },
  {
    title: "once on two objects, with a signal that aborts first",
    calls: 0,
    act({ source, other, handler, signal, abort }) {
      for (const each of [source, other]) each.when(handler, { once, signal });
      abort();
    },
  },
  {
    title: "signal, for a handler that has run under once before",
    calls: 1,
    act({ source, handler, signal, abort }) {
      source.when(handler, { once });
      source.raise();
      source.when(handler, { signal });
      abort();
    },
  },
  ...[undefined, { once }].map(
    (options): Rule => ({
      title: `the library's own removal${options ? ", under once" : ""}`,
      calls: 0,
      needsOff: true,
      act({ source, handler }) {
        source.when(handler, options);
        source.off?.(handler);
      },
    }),
  ),
];

/** Whether the step's handler gets the same `this` and arguments as one that was subscribed plainly. */
function passesArguments(source: EventSource): boolean {
  const calls: unknown[][] = [];
  const recorder = (): Handler =>
    function (this: object | undefined, ...args) {
      // Some libraries call a handler on their record of the subscription, so only the class of `this` is compared.
      calls.push([this?.constructor, ...args]);
    };
  source.on(recorder());
  source.when(recorder());
  source.when(recorder(), { once });
  source.raise();
  const [plain = []] = calls;
  const same = (call: unknown[]): boolean => call.length === plain.length && call.every((x, i) => x === plain[i]);
  return calls.length === 3 && calls.every(same);
}

async function check({ title, calls, left = 0, needsOff, act }: Rule, create: () => EventSource): Promise<string[]> {
  const [source, other] = [create(), create()];
  if (needsOff && !source.off) return [];
  const count = (): number => (source.count?.() ?? 0) + (other.count?.() ?? 0);
  const before = count();
  const controller = new AbortController();
  let seen = 0;
  act({ source, other, handler: () => seen++, signal: controller.signal, abort: () => controller.abort() });
  for (const each of [source, other, source]) each.raise();
  // Some libraries take a listener out in a later task.
  await new Promise((resolve) => setTimeout(resolve));
  const held = source.count ? count() - before : left;
  return seen === calls && held === left ? [] : [`${title}: ${seen} calls of ${calls}, ${held} listeners of ${left}`];
}

/** One line for each rule that the step breaks. `create` makes a new object each time. */
export async function brokenRules(create: () => EventSource): Promise<string[]> {
  const broken = passesArguments(create()) ? [] : ["the handler does not get the library's own arguments"];
  for (const rule of RULES) broken.push(...(await check(rule, create)));
  return broken;
}
