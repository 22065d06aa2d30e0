// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import type { ChildProcess } from "node:child_process";
import * as dgram from "node:dgram";
import { EventEmitter } from "node:events";
import * as fs from "node:fs";
import * as http from "node:http";
import * as http2 from "node:http2";
import * as https from "node:https";
import * as net from "node:net";
import type * as readline from "node:readline";
import { PassThrough, Transform } from "node:stream";
import type * as tls from "node:tls";
import { BroadcastChannel, type MessagePort, type Worker } from "node:worker_threads";
import { fluent } from "node.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

// Several modules export a Server and a Socket, and each gets its own chain.
typeOf(
  fluent(http.createServer())
    .requestTimeout(1)
    .doListen(80, "::1", () => {}).$value,
).is<http.Server>(true);
fluent(net.createServer())
  .maxConnections(1)
  .whenConnection((socket) => typeOf(socket).is<net.Socket>(true));
fluent(https.createServer())
  .headersTimeout(1)
  .whenSecureConnection((socket) => typeOf(socket).is<tls.TLSSocket>(true));
fluent(http2.createServer()).whenRequest((request) => typeOf(request).is<http2.Http2ServerRequest>(true));
fluent(dgram.createSocket("udp4"))
  .doSetTTL(1)
  .whenMessage((_, peer) => typeOf(peer).is<dgram.RemoteInfo>(true));
fluent(new net.Socket())
  .doSetNoDelay()
  .doConnect({ port: 80 })
  .whenClose((failed) => typeOf(failed).is<boolean>(true));
// @ts-expect-error: only an HTTP server has requests
fluent(net.createServer()).whenRequest(() => {});
// @ts-expect-error: a TCP socket's member
fluent(dgram.createSocket("udp4")).doSetNoDelay();
// @ts-expect-error: readonly
fluent(net.createServer()).listening(true);
// @ts-expect-error: it returns a value
fluent(net.createServer()).doAddress();

// A server's type arguments reach its handlers.
class Visit extends http.IncomingMessage {
  user = "";
}
fluent(http.createServer({ IncomingMessage: Visit })).whenRequest((visit, response) => {
  typeOf(visit).is<Visit>(true);
  fluent(response).statusCode(200).doWriteHead(200, { a: "b" }).doWriteHead(200, "OK").doWrite("text").doEnd();
  // @ts-expect-error: the wrong type
  fluent(response).statusCode("200");
});

// The other modules.
declare const child: ChildProcess;
declare const lines: readline.Interface;
declare const worker: Worker;
fluent(child)
  .whenExit((code) => typeOf(code).is<number | null>(true))
  .doKill("SIGTERM");
fluent(lines)
  .doSetPrompt("> ")
  .whenLine((line) => typeOf(line).is<string>(true));
fluent(worker)
  .whenExit((code) => typeOf(code).is<number>(true))
  .doUnref();
fluent(fs.createReadStream("a"))
  .whenOpen((fd) => typeOf(fd).is<number>(true))
  .doPipe(new PassThrough());
fluent(fs.watch("a"))
  .whenChange(() => {})
  .doClose();
fluent(new URL("file:///")).hash("a").setSearchParams("a", "b");
// @ts-expect-error: no such signal
fluent(child).doKill("SIGNAL");
// @ts-expect-error: its promise matters
fluent(worker).doTerminate();

// A subclass keeps its type, and an event map of the user's is checked through `doOn`.
class Counter extends Transform {
  count = 0;
}
typeOf(
  fluent(new Counter())
    .whenFinish(() => {})
    .whenEnd(() => {})
    .$set({ count: 1 }).$value,
).is<Counter>(true);
const clock = fluent(new EventEmitter<{ tick: [time: number] }>());
clock.doOn("tick", (time) => typeOf(time).is<number>(true)).doEmit("tick", 1);
// @ts-expect-error: not that event's argument
clock.doEmit("tick", "1");

// A port has `on` and `addEventListener`, and goes by `on`. A broadcast channel has only the latter.
declare const port: MessagePort;
fluent(port).whenMessage((value: number) => value, { once: true, signal: AbortSignal.abort() });
// @ts-expect-error: an option of `addEventListener`
fluent(port).whenMessage(() => {}, { capture: true });
class News extends BroadcastChannel {
  topic = "";
}
fluent(new News("a")).whenMessage((event) => event.currentTarget.topic + event.data, { capture: true });
// @ts-expect-error: it gets an event
fluent(new News("a")).whenMessage((value: number) => value);

// An emitter's own event map counts.
class Download extends EventEmitter<{ received: [bytes: number] }> {}
fluent(new Download()).doOn("received", (bytes) => typeOf(bytes).is<number>(true));
