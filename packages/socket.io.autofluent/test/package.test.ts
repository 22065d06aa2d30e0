import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { checkObjects, checkPackage, eachScenario } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import { Server } from "socket.io";
import { fluent } from "socket.io.autofluent";
import { io as connect, type Socket } from "socket.io-client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { FromClient, FromServer } from "./events.js";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { options: { lib: ["es2023"], types: ["node"] }, extend: { hosts: ["node"] } });

eachScenario(import.meta.dirname, (file) => {
  async function start() {
    const { startChat }: typeof Scenario = await import(file);
    const log: string[] = [];
    const http = createServer();
    const server = startChat(http, log);
    onTestFinished(() => server.close());
    await once(http.listen(0, "127.0.0.1"), "listening");

    function join(name?: string) {
      const url = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
      const client: Socket<FromServer, FromClient> = connect(url, { path: "/chat", auth: { name }, forceNew: true });
      onTestFinished(() => void client.close());
      const heard: string[] = [];
      client.onAny((...args) => heard.push(args.join(" "))).on("connect_error", ({ message }) => heard.push(message));
      return { client, heard };
    }
    return { log, join };
  }

  test("two clients meet in a room, and each hears only what is meant for it", async () => {
    const { log, join } = await start();
    const ada = join("Ada");
    // Every socket is in a room of its own, too.
    expect(await ada.client.emitWithAck("enter", "lobby")).toBe(2);
    const bob = join("Bob");
    await bob.client.emit("say", "attic", "unheard").emit("say", "lobby", " hello ").emitWithAck("enter", "lobby");

    await expect.poll(() => ada.heard).toEqual(["welcome Ada", "arrived Bob", "said Bob hello"]);
    expect(bob.heard).toEqual(["welcome Bob"]);
    bob.client.close();
    await expect
      .poll(() => log)
      .toEqual([
        "transport",
        "Ada begins with enter",
        "transport",
        "Bob begins with say",
        "Bob: client namespace disconnect",
      ]);
  });

  test("middleware turns a client away", async () => {
    const { heard } = (await start()).join();
    await expect.poll(() => heard).toEqual(["Who are you?"]);
  });
});

async function serve() {
  const http = createServer();
  const server = new Server(http);
  onTestFinished(() => server.close());
  await once(http.listen(0, "127.0.0.1"), "listening");
  function enter(namespace: string): Promise<unknown> {
    const client = connect(`http://127.0.0.1:${(http.address() as AddressInfo).port}${namespace}`, { forceNew: true });
    onTestFinished(() => void client.close());
    return new Promise((resolve) => client.once("connect", () => resolve(client)));
  }
  return { server, enter };
}

describe("a dynamic namespace, which copies its listeners to each namespace that it makes,", () => {
  async function setUp() {
    const { server, enter } = await serve();
    const controller = new AbortController();
    return { rooms: server.of(/^\/room-\d$/), enter, handler: vi.fn(), controller, signal: controller.signal };
  }

  test.each([false, true])("calls a once handler for one connection in all (signal: %s)", async (hasSignal) => {
    const { rooms, enter, handler, signal } = await setUp();
    fluent(rooms).whenConnection(handler, { once: true, signal: hasSignal ? signal : undefined });
    await Promise.all(["/room-1", "/room-2", "/room-1"].map(enter));
    await enter("/room-3");
    expect([handler.mock.calls.length, rooms.listenerCount("connection")]).toEqual([1, 0]);
  });

  test("ends the subscription in all of them at the abort", async () => {
    const { rooms, enter, handler, controller, signal } = await setUp();
    fluent(rooms).whenConnection(handler, { signal });
    await Promise.all(["/room-1", "/room-2"].map(enter));
    controller.abort();
    await Promise.all(["/room-1", "/room-3"].map(enter));
    expect(handler).toHaveBeenCalledTimes(2);
  });

  test("removes the handler through its own off", async () => {
    const { rooms, enter, handler, signal } = await setUp();
    fluent(rooms).whenConnection(handler, { once: true, signal }).$value.off("connection", handler);
    await enter("/room-1");
    expect(handler).not.toHaveBeenCalled();
  });
});

test("its steps have their effect on real objects", async () => {
  const { server, enter } = await serve();
  await enter("/");
  const [socket] = server.sockets.sockets.values();
  let namespaces = 0;
  const inspect = inspector({
    fluent,
    samples: { Namespace: () => server.of("/sample") },
    events: {
      viaEmitter() {
        const namespace = server.of(`/rules-${namespaces++}`);
        return {
          when: (handler, options) => fluent(namespace).whenConnection(handler, options),
          on: (handler) => namespace.on("connection", handler),
          off: (handler) => namespace.off("connection", handler),
          raise: () => EventEmitter.prototype.emit.call(namespace, "connection", socket),
          count: () => namespace.listenerCount("connection"),
        };
      },
      viaSubscribe() {
        // Each source needs listeners of its own, and can share the connection.
        const own: typeof socket = Object.assign(Object.create(socket), { _anyOutgoingListeners: [] });
        return {
          when: (handler, options) => fluent(own).whenAnyOutgoing(handler, options),
          on: (handler) => own.onAnyOutgoing(handler),
          off: (handler) => own.offAnyOutgoing(handler),
          raise: () => own.emit("news"),
          count: () => own.listenersAnyOutgoing().length,
        };
      },
    },
  });
  await checkObjects(import.meta.dirname, inspect, { setSteps: 1 });
});
