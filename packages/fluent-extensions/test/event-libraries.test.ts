// `once` and `signal` on real libraries that deliver or unsubscribe in unusual ways.
import { createRequire } from "node:module";
import { brokenRules } from "@autofluent/testing/event-rules";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import { viaEmitter, viaObservable } from "fluent-extensions/runtime";
import ExternalEventBus from "tabulator-tables/src/js/core/tools/ExternalEventBus.js";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Doc } from "yjs";

test("Yjs, whose on returns the handler and whose once wraps it, follows every rule", async () => {
  const broken = await brokenRules(() => {
    const doc = new Doc();
    return {
      when: (handler, options) => viaEmitter(doc, "sync", handler, options),
      on: (handler) => doc.on("sync", handler),
      off: (handler) => doc.off("sync", handler),
      raise: () => doc.emit("sync", [false, doc]),
      count: () => doc._observers.get("sync")?.size ?? 0,
    };
  });
  expect(broken).toEqual([]);
});

describe("Tabulator, which reads the length of its list once,", () => {
  function source() {
    const bus = new ExternalEventBus({}, {}, false);
    // These are a table's `on` and `off`, which it takes a browser to make.
    const table = { on: bus.subscribe.bind(bus), off: bus.unsubscribe.bind(bus) };
    return {
      when: (handler, options) => viaEmitter(table, "built", handler, options),
      on: (handler) => table.on("built", handler),
      raise: () => bus.dispatch("built"),
      count: () => bus.events.built?.length ?? 0,
    };
  }

  test("follows every rule", async () => {
    expect(await brokenRules(source)).toEqual([]);
  });

  test("skips no listener, and lets a once handler subscribe again", async () => {
    const { when, on, raise, count } = source();
    const heard: string[] = [];
    const again = () => heard.push("again") < 3 && when(again, { once: true });
    when(again, { once: true });
    on(() => heard.push("other"));
    for (const _ of [1, 2, 3, 4]) raise();
    expect(heard).toEqual(["again", "other", "other", "again", "other", "other"]);
    await Promise.resolve();
    expect(count()).toBe(1);
  });
});

describe("howler, which queues its listeners,", () => {
  const { Howl } = createRequire(import.meta.url)("howler");

  function setUp() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const sound = new Howl({ src: ["silence.wav"], preload: false });
    const [handler, other] = [vi.fn(), vi.fn()];
    sound.on("unlock", other);
    // Node has no audio, so the event is raised as howler itself does it.
    const raiseTwice = () => (sound._emit("unlock")._emit("unlock"), vi.runAllTimers());
    const outcome = () => [handler.mock.calls.length, other.mock.calls.length, sound._onunlock.length];
    return { sound, handler, raiseTwice, outcome, controller: new AbortController() };
  }

  test.each([false, true])("runs a once handler once for two events in one tick (signal: %s)", (hasSignal) => {
    const { sound, handler, raiseTwice, outcome, controller } = setUp();
    viaEmitter(sound, "unlock", handler, { once: true, signal: hasSignal ? controller.signal : undefined });
    raiseTwice();
    expect(outcome()).toEqual([1, 2, 1]);
  });

  test.each([false, true])("drops a handler at the abort (once: %s)", (once) => {
    const { sound, handler, raiseTwice, outcome, controller } = setUp();
    viaEmitter(sound, "unlock", handler, { once, signal: controller.signal });
    controller.abort();
    raiseTwice();
    expect(outcome()).toEqual([0, 2, 1]);
  });

  test("removes a once handler through its own off", () => {
    const { sound, handler, raiseTwice, outcome } = setUp();
    viaEmitter(sound, "unlock", handler, { once: true });
    sound.off("unlock", handler);
    raiseTwice();
    expect(outcome()).toEqual([0, 2, 1]);
  });
});

describe("Babylon.js", () => {
  test.each([
    ["earlier", false],
    ["mine", false],
    ["later", false],
    ["mine", true],
    ["later", true],
  ])("skips no observer when the %s one aborts (once: %s)", (aborter, once) => {
    const onReady = new Observable<void>();
    const controller = new AbortController();
    const heard: string[] = [];
    const observer = (name: string) => () => {
      heard.push(name);
      if (name === aborter) controller.abort();
    };
    onReady.add(observer("earlier"));
    viaObservable({ onReady }, "onReady", observer("mine"), { once, signal: controller.signal });
    for (const name of ["later", "last"]) onReady.add(observer(name));
    onReady.notifyObservers();
    onReady.notifyObservers();
    const others = ["earlier", "later", "last"];
    expect(heard).toEqual([...(aborter === "earlier" ? others : others.toSpliced(1, 0, "mine")), ...others]);
  });

  test("keeps the other subscription of the same handler", () => {
    const onReady = new Observable<void>();
    const controller = new AbortController();
    const handler = vi.fn();
    onReady.add(handler, 1);
    viaObservable({ onReady }, "onReady", handler, { signal: controller.signal });
    controller.abort();
    onReady.notifyObservers(undefined, 1);
    onReady.notifyObservers(undefined, 2);
    expect(handler).toHaveBeenCalledOnce();
  });
});
