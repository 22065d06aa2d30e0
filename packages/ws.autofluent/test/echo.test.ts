import { once } from "node:events";
import { checkObjects } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { type AddressInfo, WebSocket, WebSocketServer } from "ws";
import { fluent } from "ws.autofluent";

let server: WebSocketServer;

beforeAll(async () => {
  server = fluent(new WebSocketServer({ host: "127.0.0.1", port: 0 }))
    .whenHeaders((headers) => headers.push("X-Echo: yes"))
    .whenConnection((socket) =>
      fluent(socket).whenMessage(function (data, binary) {
        this.send(data, { binary });
      }),
    ).$value;
  await once(server, "listening");
});
afterAll(() => server.close());

function connect() {
  const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  onTestFinished(() => client.terminate());
  return fluent(client);
}

test("text and bytes come back from an echo server", async () => {
  const [message, upgrade] = [vi.fn(), vi.fn()];
  const client = connect().binaryType("arraybuffer").whenUpgrade(upgrade).whenMessage(message);
  await once(client.$value, "open");
  client.doSend("hello").doSend(Uint8Array.of(1, 2));
  await expect.poll(() => message.mock.calls.length).toBe(2);
  expect(message.mock.calls).toEqual([
    [Buffer.from("hello"), false],
    [Uint8Array.of(1, 2).buffer, true],
  ]);
  expect(upgrade.mock.calls[0]?.[0].headers["x-echo"]).toBe("yes");
});

test("a close handler gets the arguments of on(), not the event of addEventListener()", async () => {
  const closed = vi.fn();
  const client = connect()
    .whenClose(closed)
    .whenOpen(() => client.doClose(4000, "done"));
  await once(client.$value, "close");
  expect(closed.mock.calls).toEqual([[4000, Buffer.from("done")]]);
  expect(closed.mock.contexts[0]).toBe(client.$value);
});

test("once, signal and ws's own removal leave no listener", async () => {
  const [first, aborted, removed, every] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  const controller = new AbortController();
  const client = connect()
    .whenMessage(first, { once: true })
    .whenMessage(aborted, { signal: controller.signal })
    .whenMessage(removed)
    .whenMessage(every);
  controller.abort();
  await once(client.$value.off("message", removed), "open");
  client.doSend("a").doSend("b");
  await expect.poll(() => every.mock.calls.length).toBe(2);
  expect([first, aborted, removed].map((handler) => handler.mock.calls.length)).toEqual([1, 0, 0]);
  expect(client.$value.listeners("message")).toEqual([every]);
});

test("ws's own error passes through", () => {
  const connecting = connect().whenError(() => {});
  expect(() => connecting.doSend("early")).toThrow("WebSocket is not open");
});

test("its steps have their effect on real objects", async () => {
  const inspect = inspector({
    fluent,
    events: {
      viaEmitter() {
        const idle = new WebSocketServer({ noServer: true });
        return {
          when: (handler, options) => fluent(idle).whenHeaders(handler, options),
          on: (handler) => idle.on("headers", handler),
          off: (handler) => idle.off("headers", handler),
          raise: () => idle.emit("headers", []),
          count: () => idle.listenerCount("headers"),
        };
      },
    },
  });
  await checkObjects(import.meta.dirname, inspect);
});
