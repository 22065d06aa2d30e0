import { EventEmitter, getEventListeners } from "node:events";
import { viaCallback, viaEmitter, viaListener, viaObservable, viaTarget } from "fluent-extensions/runtime";
import { describe, expect, test, vi } from "vitest";
import { type Handler, sources } from "./event-sources.js";

describe.each(sources)("%s", (_, create) => {
  function setUp(act?: Handler) {
    const controller = new AbortController();
    const { signal } = controller;
    const source = create();
    const leftovers = () => [...source.listeners(), ...getEventListeners(signal, "abort")];
    return { source, handler: vi.fn(act), controller, signal, leftovers };
  }

  test("gets the very handler, which hears every event until the signal aborts", () => {
    const { source, handler, controller, signal, leftovers } = setUp();
    source.when(handler, { signal });
    expect(source.listeners()).toEqual([handler]);
    source.emit(1);
    source.emit(2);
    controller.abort();
    source.emit(3);
    expect(handler.mock.calls).toEqual([[1], [2]]);
    expect(leftovers()).toEqual([]);
  });

  test("without options, gets the handler and nothing else", () => {
    const { source, handler } = setUp();
    source.when(handler);
    expect(source.listeners()).toEqual([handler]);
  });

  test("once fires once and leaves nothing behind", () => {
    const { source, handler, signal, leftovers } = setUp();
    source.when(handler, { once: true, signal });
    expect(source.listeners()).toContain(handler);
    source.emit(1);
    expect(leftovers()).toEqual([]);
    source.emit(2);
    expect(handler.mock.calls).toEqual([[1]]);
  });

  test.each(["before", "after"])("a signal that aborts %s subscribing cancels once", (moment) => {
    const { source, handler, controller, signal, leftovers } = setUp();
    if (moment === "before") controller.abort();
    source.when(handler, { once: true, signal });
    controller.abort();
    expect(leftovers()).toEqual([]);
    source.emit(1);
    expect(handler).not.toHaveBeenCalled();
  });

  test("once holds for a handler that throws", () => {
    const { source, handler, signal, leftovers } = setUp(() => {
      throw new Error("broken");
    });
    source.when(handler, { once: true, signal });
    expect(() => source.emit(1)).toThrow("broken");
    source.emit(2);
    expect(handler.mock.calls).toEqual([[1]]);
    expect(leftovers()).toEqual([]);
  });

  test("once holds for a handler that raises the event again", () => {
    const { source, handler, leftovers } = setUp((value) => value === 1 && source.emit(2));
    source.when(handler, { once: true });
    source.emit(1);
    expect(handler.mock.calls).toEqual([[1]]);
    expect(leftovers()).toEqual([]);
  });

  test("once does not disturb the listeners around it", () => {
    const { source } = setUp();
    const heard: string[] = [];
    for (const name of "abc") source.when((value) => heard.push(`${name}${String(value)}`), { once: name === "b" });
    source.emit(1);
    source.emit(2);
    expect(heard).toEqual(["a1", "b1", "c1", "a2", "c2"]);
  });
});

test("the library's own removal takes off a once handler", () => {
  const emitter = new EventEmitter();
  const handler = vi.fn();
  viaEmitter(emitter, "data", handler, { once: true });
  expect(emitter.off("data", handler).listenerCount("data")).toBe(0);
});

test("an observable's own addOnce is used", () => {
  const onReady = { add: vi.fn(), addOnce: vi.fn() };
  const handler = vi.fn();
  viaObservable({ onReady }, "onReady", handler, { once: true });
  expect([onReady.add.mock.calls, onReady.addOnce.mock.calls]).toEqual([[], [[handler]]]);
});

test("other options reach the library, for removal too", () => {
  const object = { addEventListener: vi.fn(), removeEventListener: vi.fn() };
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const handler = vi.fn();
  viaListener(object, "data", handler, options);
  controller.abort();
  for (const method of Object.values(object)) expect(method.mock.calls).toEqual([["data", handler, { capture: true }]]);
});

test("a native event target gets the options as they are", () => {
  const target = new EventTarget();
  const subscribe = vi.spyOn(target, "addEventListener");
  const [once, always] = [vi.fn(), vi.fn()];
  viaTarget(target, "data", once, { once: true });
  viaTarget(target, "data", always);
  for (const _ of [1, 2]) target.dispatchEvent(new Event("data"));
  expect(subscribe.mock.calls).toStrictEqual([
    ["data", once, { once: true }],
    ["data", always],
  ]);
  expect([once.mock.calls.length, always.mock.calls.length]).toEqual([1, 2]);
});

describe("a library that cannot unsubscribe", () => {
  function setUp() {
    const listeners: Handler[] = [];
    const object = { onData: (listener: Handler) => void listeners.push(listener) };
    return { object, listeners, emit: (value: number) => listeners.map((listener) => listener.call(object, value)) };
  }

  test("gets the very handler, or none if the signal has aborted", () => {
    const { object, listeners } = setUp();
    const handler = vi.fn();
    for (const options of [undefined, {}, { signal: AbortSignal.abort() }])
      viaCallback(object, "onData", handler, options);
    expect(listeners).toEqual([handler, handler]);
  });

  test("has once hold for a handler that raises the event again and throws", () => {
    const { object, emit } = setUp();
    const handler = vi.fn(() => {
      emit(2);
      throw new Error("broken");
    });
    viaCallback(object, "onData", handler, { once: true });
    expect(() => emit(1)).toThrow("broken");
    emit(3);
    expect(handler.mock.calls).toEqual([[1]]);
  });

  test("passes receiver and result through the gate until the signal aborts", () => {
    const { object, emit } = setUp();
    const controller = new AbortController();
    const handler = vi.fn(() => "result");
    viaCallback(object, "onData", handler, { signal: controller.signal });
    expect(emit(1)).toEqual(["result"]);
    controller.abort();
    emit(2);
    expect(handler.mock.contexts).toEqual([object]);
  });
});

test.each([
  ["nothing", () => undefined],
  ["the listener", (listener: Handler) => listener],
])("an emitter that has no off, and whose on returns %s, gets a gate", (_, resultOf) => {
  const listeners: Handler[] = [];
  const emitter = { on: (_event: string, listener: Handler) => (listeners.push(listener), resultOf(listener)) };
  const controller = new AbortController();
  const [once, aborted] = [vi.fn(), vi.fn()];
  viaEmitter(emitter, "data", once, { once: true });
  viaEmitter(emitter, "data", aborted, { signal: controller.signal });
  for (const value of [1, 2, 3]) {
    for (const listener of listeners) listener(value);
    if (value === 2) controller.abort();
  }
  expect([once.mock.calls, aborted.mock.calls]).toEqual([[[1]], [[1], [2]]]);
});

test("so does an addEventListener that has no removeEventListener", () => {
  const listeners: Handler[] = [];
  const handler = vi.fn();
  viaListener({ addEventListener: (_: string, listener: Handler) => listeners.push(listener) }, "data", handler, {
    once: true,
  });
  for (const value of [1, 2]) for (const listener of listeners) listener(value);
  expect(handler.mock.calls).toEqual([[1]]);
});

describe.each(["off", "a returned function"])("a library that replays its last event, and has %s,", (removal) => {
  test.each([
    [true, [[0]]],
    [false, [[0], [1]]],
  ])("delivers that as the first (once: %s)", (once, calls) => {
    const listeners = new Set<Handler>();
    const off = (_event: string, listener: Handler) => listeners.delete(listener);
    const on = (event: string, listener: Handler) => (listeners.add(listener), listener(0), () => off(event, listener));
    const controller = new AbortController();
    const handler = vi.fn();
    viaEmitter(removal === "off" ? { on, off } : { on }, "data", handler, { once, signal: controller.signal });
    for (const listener of listeners) listener(1);
    controller.abort();
    expect([handler.mock.calls, listeners.size]).toEqual([calls, 0]);
  });
});
