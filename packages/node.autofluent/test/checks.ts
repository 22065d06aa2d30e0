import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import type * as Scenario from "./scenario.js";

/** Declares the tests of a module that sets up what scenario.ts does. */
export function checkScenario({ startServer, post, pipeInto, startWorker }: typeof Scenario): void {
  test("an HTTP server answers a client on loopback", async () => {
    const log: string[] = [];
    const server = startServer(log);
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;

    expect(await post(port, "hello")).toEqual(["201 Shouted", "/shout?q=a+b", "HELLO!"]);
    const response = await fetch(`http://127.0.0.1:${port}/again`, { method: "POST", body: "über" });
    expect([await response.text(), response.headers.get("keep-alive")]).toEqual(["ÜBER!", "timeout=7"]);
    expect(log).toEqual(["listening", "first connection from 127.0.0.1"]);
  });

  test("a stream delivers its writes in order, and reports both ends", async () => {
    const log: string[] = [];
    const sink = new PassThrough();
    pipeInto(sink, log);
    expect(await text(sink)).toBe("one two three");
    expect(log.toSorted()).toEqual(["end", "finish"]);
  });

  test.each([
    ["answers a message", "port.postMessage(n * 2)", ["online", "message 42", "exit 0"]],
    ["reports its error", 'throw new RangeError("not " + n)', ["online", "RangeError: not 21", "exit 1"]],
  ])("a worker %s", async (_, body, expected) => {
    const log: string[] = [];
    const source = `const port = require("node:worker_threads").parentPort; port.once("message", (n) => { ${body} });`;
    const worker = startWorker(source, log);
    await new Promise((resolve) => worker.on("exit", resolve));
    expect(log).toEqual(expected);
  });
}
