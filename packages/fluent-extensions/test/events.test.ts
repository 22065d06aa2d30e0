import { EventEmitter, getEventListeners } from "node:events";
import {
  viaCallback,
  viaEmitter,
  viaListener,
  viaObservable,
  viaSlot,
  viaSubscribe,
  viaTarget,
} from "fluent-extensions/runtime";
import { describe, expect, test, vi } from "vitest";
import { type Handler, sources } from "./event-sources.js";

describe.each(sources)("%s", (_, create) => {
  function setUp(act?: Handler) {
    const controller = new AbortController();
    const { signal } = controller;
    const source = create();
    const leftovers = () => [...source.listeners(), ...getEventListeners(signal, "abort")];
    // A wrapper for `once` goes when the delivery is over.
    const leftoversAfterEvent = async () => (source.isByHandle && (await Promise.resolve()), leftovers());
    return { source, handler: vi.fn(act), controller, signal, leftovers, leftoversAfterEvent };
  }

  test("gets one listener, the very handler if it can remove that, until the signal aborts", () => {
    const { source, handler, controller, signal, leftovers } = setUp();
    source.when(handler, { signal });
    expect(source.listeners()).toEqual([source.isByHandle ? expect.any(Function) : handler]);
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

  test("once fires once and leaves nothing behind", async () => {
    const { source, handler, signal, leftoversAfterEvent } = setUp();
    source.when(handler, { once: true, signal });
    if (source.isByHandle) expect(source.listeners()).toHaveLength(1);
    else expect(source.listeners()).toContain(handler);
    source.emit(1);
    expect(await leftoversAfterEvent()).toEqual([]);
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

  test("once holds for a handler that throws", async () => {
    const { source, handler, signal, leftoversAfterEvent } = setUp(() => {
      throw new Error("broken");
    });
    source.when(handler, { once: true, signal });
    expect(() => source.emit(1)).toThrow("broken");
    source.emit(2);
    expect(handler.mock.calls).toEqual([[1]]);
    expect(await leftoversAfterEvent()).toEqual([]);
  });

  test("once holds for a handler that raises the event again", async () => {
    const { source, handler, leftoversAfterEvent } = setUp((value) => value === 1 && source.emit(2));
    source.when(handler, { once: true });
    source.emit(1);
    expect(handler.mock.calls).toEqual([[1]]);
    expect(await leftoversAfterEvent()).toEqual([]);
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

describe("Node's emitter", () => {
  test.each([false, true])("removes a handler that has a signal through its own off (once: %s)", (once) => {
    const [emitter, handler] = [new EventEmitter(), vi.fn()];
    viaEmitter(emitter, "data", handler, { once, signal: new AbortController().signal });
    expect(emitter.listeners("data")).toEqual([handler]);
    expect(emitter.off("data", handler).listenerCount("data")).toBe(0);
  });

  test("keeps a later subscription of the same handler at the abort", () => {
    const [emitter, handler, controller] = [new EventEmitter(), vi.fn(), new AbortController()];
    viaEmitter(emitter, "data", handler, { signal: controller.signal });
    emitter.once("data", handler);
    controller.abort();
    for (const value of [1, 2]) emitter.emit("data", value);
    expect(handler.mock.calls).toEqual([[1]]);
  });
});

describe("a library that unsubscribes by handle, and loops over its live array,", () => {
  function setUp() {
    const listeners: Handler[] = [];
    const onData = (listener: Handler) => {
      if (!listeners.includes(listener)) listeners.push(listener);
      return () => listeners.splice(listeners.indexOf(listener), 1);
    };
    return { object: { onData }, listeners, emit: (value: number) => listeners.forEach((each) => each(value)) };
  }

  test("skips no listener, and lets a once handler subscribe again", async () => {
    const { object, listeners, emit } = setUp();
    const heard: string[] = [];
    const listen = () => viaSubscribe(object, "onData", again, { once: true });
    const again = (value: unknown) => heard.push(`again ${String(value)}`) < 3 && listen();
    listen();
    object.onData((value) => heard.push(`other ${String(value)}`));
    for (const value of [1, 2, 3]) emit(value);
    expect(heard).toEqual(["again 1", "other 1", "other 2", "again 2", "other 3"]);
    await Promise.resolve();
    expect(listeners).toHaveLength(1);
  });

  test("keeps another subscription of the same handler at the abort", () => {
    const { object, listeners } = setUp();
    const [handler, controller] = [vi.fn(), new AbortController()];
    object.onData(handler);
    viaSubscribe(object, "onData", handler, { signal: controller.signal });
    controller.abort();
    expect(listeners).toEqual([handler]);
  });
});

describe("an event with room for one listener", () => {
  function setUp() {
    const object = {
      listener: null as Handler | null,
      onData: (listener: Handler | null) => void (object.listener = listener),
    };
    const controller = new AbortController();
    return { object, handler: vi.fn(), controller, signal: controller.signal };
  }

  test("is cleared before a once handler runs, which can subscribe again", () => {
    const { object, handler, signal } = setUp();
    handler.mockImplementationOnce(() => viaSlot(object, "onData", handler, { once: true, signal }));
    viaSlot(object, "onData", handler, { once: true, signal });
    for (const value of [1, 2, 3]) object.listener?.(value);
    expect([handler.mock.calls, object.listener, getEventListeners(signal, "abort")]).toEqual([[[1], [2]], null, []]);
  });

  test("is cleared at the abort, and left alone by a signal that has aborted", () => {
    const { object, handler, controller, signal } = setUp();
    viaSlot(object, "onData", handler, { signal });
    viaSlot(object, "onData", vi.fn(), { signal: AbortSignal.abort() });
    expect(object.listener).toBe(handler);
    controller.abort();
    expect(object.listener).toBe(null);
  });

  test("keeps a later step's handler when the signal of the one that it replaced aborts", () => {
    const { object, handler, controller, signal } = setUp();
    viaSlot(object, "onData", vi.fn(), { signal });
    viaSlot(object, "onData", handler, {});
    controller.abort();
    expect(object.listener).toBe(handler);
  });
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
