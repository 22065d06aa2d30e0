import "node.autofluent/extend";
import { createServer, request, type Server } from "node:http";
import { PassThrough, type Writable } from "node:stream";
import { Worker } from "node:worker_threads";

export function startServer(log: string[]): Server {
  return createServer()
    .withKeepAliveTimeout(7000)
    .whenListening(() => log.push("listening"))
    .whenConnection((socket) => log.push(`first connection from ${socket.remoteAddress}`), { once: true })
    .whenRequest((incoming, response) => {
      response
        .withStatusCode(201)
        .withStatusMessage("Shouted")
        .doSetHeader("x-path", incoming.url ?? "");
      incoming
        .doSetEncoding("utf8")
        .whenData((chunk) => response.doWrite(String(chunk).toUpperCase()))
        .whenEnd(() => response.doEnd("!"));
    })
    .doListen(0, "127.0.0.1");
}

export function post(port: number, text: string): Promise<string[]> {
  const url = new URL("http://127.0.0.1").withPort(String(port)).withPathname("/shout").setSearchParams("q", "a b");
  return new Promise((resolve, reject) => {
    request(url, { method: "POST", agent: false })
      .whenError(reject)
      .whenResponse((response) => {
        let body = "";
        const head = [`${response.statusCode} ${response.statusMessage}`, String(response.headers["x-path"])];
        response.whenData((chunk) => (body += String(chunk))).whenEnd(() => resolve([...head, body]));
      })
      .doWrite(text)
      .doEnd();
  });
}

export function pipeInto(sink: Writable, log: string[]): void {
  new PassThrough()
    .whenFinish(() => log.push("finish"))
    .whenEnd(() => log.push("end"))
    .doPipe(sink)
    .doCork()
    .doWrite("one ")
    .doWrite("74776f20", "hex")
    .doUncork()
    .doEnd("three");
}

export function startWorker(source: string, log: string[]): Worker {
  return new Worker(source, { eval: true })
    .whenOnline(() => log.push("online"))
    .whenMessage((value) => log.push(`message ${value}`))
    .whenError((error) => log.push(String(error)))
    .whenExit((code) => log.push(`exit ${code}`))
    .doPostMessage(21);
}
