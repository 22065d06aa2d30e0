import { getEventListeners, once } from "node:events";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { BroadcastChannel, MessageChannel } from "node:worker_threads";
import { brokenRules } from "@autofluent/testing/event-rules";
import { checkObjects } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import { fluent } from "node.autofluent";
import { expect, onTestFinished, test, vi } from "vitest";

function closedAfterwards<T extends { close(): void }>(object: T): T {
  onTestFinished(() => object.close());
  return object;
}

test("its steps have their effect on real objects", async () => {
  const inspect = inspector({
    fluent,
    samples: { URL: () => new URL("http://localhost") },
    events: {
      viaEmitter() {
        const lines = closedAfterwards(createInterface({ input: new PassThrough() }));
        return {
          when: (handler, options) => fluent(lines).whenLine(handler, options),
          on: (handler) => lines.on("line", handler),
          off: (handler) => lines.off("line", handler),
          raise: () => lines.write("a line\n"),
          count: () => lines.listenerCount("line"),
        };
      },
      viaTarget() {
        const channel = closedAfterwards(new BroadcastChannel("rules"));
        return {
          when: (handler, options) => fluent(channel).whenMessage(handler, options),
          on: (handler) => channel.addEventListener("message", handler),
          off: (handler) => channel.removeEventListener("message", handler),
          raise: () => channel.dispatchEvent(new MessageEvent("message", { data: 1 })),
          count: () => getEventListeners(channel, "message").length,
        };
      },
    },
  });
  await checkObjects(import.meta.dirname, inspect, { setSteps: 1 });
});

test("a message port, which has both `on` and `addEventListener`, keeps the rules of events as an emitter", async () => {
  const broken = await brokenRules(() => {
    const port = closedAfterwards(new MessageChannel().port1);
    return {
      when: (handler, options) => fluent(port).whenMessage(handler, options),
      on: (handler) => port.on("message", handler),
      off: (handler) => port.off("message", handler),
      raise: () => port.emit("message", { id: 1 }),
      count: () => port.listenerCount("message"),
    };
  });
  expect(broken).toEqual([]);
});

test("`whenMessage` gives a port's handler the value and a broadcast channel's the event, as the types say", async () => {
  const { port1, port2 } = new MessageChannel();
  const channel = closedAfterwards(new BroadcastChannel("news"));
  const fromPort = new Promise((resolve) => fluent(closedAfterwards(port1)).whenMessage(resolve));
  const fromChannel = new Promise((resolve) => fluent(channel).whenMessage(resolve));
  fluent(port2).doPostMessage({ id: 7 });
  fluent(closedAfterwards(new BroadcastChannel("news"))).doPostMessage({ id: 8 });
  expect(await fromPort).toEqual({ id: 7 });
  expect(await fromChannel).toMatchObject({ type: "message", data: { id: 8 }, target: channel });
});

test("`whenAbort` listens to a signal, which has no `on`", () => {
  const controller = new AbortController();
  const handler = vi.fn();
  fluent(controller.signal).whenAbort(handler);
  controller.abort();
  expect(handler).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ type: "abort" }));
});

test("`whenData` starts the flow as `on` does, and a spent `once` lets go of its signal", async () => {
  const { signal } = new AbortController();
  const handler = vi.fn();
  const stream = fluent(new PassThrough({ encoding: "utf8" })).whenData(handler, { once: true, signal }).$value;
  await once(stream.end("chunk"), "end");
  expect(handler).toHaveBeenCalledExactlyOnceWith("chunk");
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("after its signal aborts, `whenError` no longer swallows an error", () => {
  const controller = new AbortController();
  const chain = fluent(new PassThrough()).whenError(() => {}, { signal: controller.signal });
  chain.doEmit("error", new Error("handled"));
  controller.abort();
  expect(() => chain.doEmit("error", new Error("unhandled"))).toThrow("unhandled");
});
