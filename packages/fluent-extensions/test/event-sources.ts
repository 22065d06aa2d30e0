// One event source for each way in which libraries take, hold and drop handlers.
import { EventEmitter, getEventListeners } from "node:events";
import * as runtime from "fluent-extensions/runtime";

export type Handler = (value: unknown) => void;

export interface Source {
  when(handler: Handler, options?: runtime.EventOptions): void;
  emit(value: unknown): void;
  listeners(): unknown[];
  /** Whether the library unsubscribes only through what its subscribe call returns. */
  readonly isByHandle?: boolean;
}

/** Delivers to a copy of its list, or to the list as it changes. */
type Delivery = "copy" | "live";

function listenerList(delivery: Delivery) {
  const all = new Set<Handler>();
  return {
    add: (handler: Handler) => void all.add(handler),
    drop: (handler: Handler) => void all.delete(handler),
    listeners: () => [...all],
    emit(value: unknown) {
      for (const handler of delivery === "copy" ? Array.from(all) : all) handler(value);
    },
  };
}

type List = ReturnType<typeof listenerList>;
type Library = (list: List) => [via: typeof runtime.viaEmitter, object: object, key: string];

const named = (method: (handler: Handler) => unknown) => (_event: string, handler: Handler) => method(handler);

const returning = (list: List, receipt: (drop: () => void) => unknown) => (handler: Handler) => {
  list.add(handler);
  return receipt(() => list.drop(handler));
};

const libraries: Record<string, Library> = {
  "addEventListener without options": ({ add, drop }) => [
    runtime.viaListener,
    { addEventListener: named(add), removeEventListener: named(drop) },
    "data",
  ],
  "on and off": ({ add, drop }) => [runtime.viaEmitter, { on: named(add), off: named(drop) }, "data"],
  "on and un": ({ add, drop }) => [runtime.viaEmitter, { on: named(add), un: named(drop) }, "data"],
  "on that returns a function": (list) => [runtime.viaEmitter, { on: named(returning(list, (drop) => drop)) }, "data"],
  "addListener and removeListener": ({ add, drop }) => [
    runtime.viaAddListener,
    { addListener: named(add), removeListener: named(drop) },
    "data",
  ],
  "addListener that returns a handle": (list) => [
    runtime.viaAddListener,
    { addListener: named(returning(list, (remove) => ({ remove }))) },
    "data",
  ],
  "a signal": (list) => [
    runtime.viaSignal,
    { changed: { connect: returning(list, () => true), disconnect: list.drop } },
    "changed",
  ],
  "an observable": ({ add, drop }) => [runtime.viaObservable, { onData: { add, removeCallback: drop } }, "onData"],
  "an event object": (list) => [
    runtime.viaEventObject,
    { postRender: { addEventListener: returning(list, (drop) => drop), removeEventListener: list.drop } },
    "postRender",
  ],
  "a listener object": ({ add, drop }) => [
    runtime.viaListenerObject,
    { onMessage: { addListener: add, removeListener: drop } },
    "onMessage",
  ],
  "onData that returns a disposable": (list) => [
    runtime.viaSubscribe,
    { onData: returning(list, (dispose) => ({ dispose })) },
    "onData",
  ],
  "onData and offData": ({ add, drop }) => [runtime.viaSubscribe, { onData: add, offData: drop }, "onData"],
};

function sourceOf(name: string, library: Library, delivery: Delivery): Source {
  const list = listenerList(delivery);
  const [via, object, key] = library(list);
  return {
    ...list,
    when: (handler, options) => via(object, key, handler, options),
    isByHandle: name.includes("returns"),
  };
}

function nodeEmitter(): Source {
  const emitter = new EventEmitter();
  return {
    when: (handler, options) => runtime.viaEmitter(emitter, "data", handler, options),
    emit: (value) => emitter.emit("data", value),
    listeners: () => getEventListeners(emitter, "data"),
  };
}

export const sources: [name: string, create: () => Source][] = [
  ["Node's EventEmitter", nodeEmitter],
  ...Object.entries(libraries).flatMap(([name, library]) =>
    (["copy", "live"] as const).map((delivery): [string, () => Source] => [
      `${name} (${delivery})`,
      () => sourceOf(name, library, delivery),
    ]),
  ),
];
