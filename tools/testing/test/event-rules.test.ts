import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { brokenRules, type EventSource } from "../src/event-rules.js";

/** An event target, whose own `addEventListener` keeps every rule. `spoil` changes the arguments on their way in. */
function target(spoil = (...args: Parameters<EventSource["when"]>) => args): EventSource {
  const object = new EventTarget();
  return {
    when: (...args) => object.addEventListener("ping", ...spoil(...args)),
    on: (handler) => object.addEventListener("ping", handler),
    off: (handler) => object.removeEventListener("ping", handler),
    raise: () => object.dispatchEvent(new Event("ping")),
    count: () => getEventListeners(object, "ping").length,
  };
}

test("a native event target breaks no rule", async () => {
  expect(await brokenRules(() => target())).toEqual([]);
});

test("ignored options are found", async () => {
  const broken = await brokenRules(() => target((handler) => [handler]));
  expect(broken).toContain("once: 2 calls of 1, 1 listeners of 0");
  expect(broken).toContain("a signal that has aborted already: 2 calls of 0, 1 listeners of 0");
});

test("a wrapped handler is found", async () => {
  const broken = await brokenRules(() => target((handler, options) => [() => handler(), options]));
  expect(broken).toContain("the handler does not get the library's own arguments");
  expect(broken).toContain("the library's own removal: 2 calls of 0, 1 listeners of 0");
});
