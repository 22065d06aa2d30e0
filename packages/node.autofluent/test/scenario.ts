import { createServer, request, type Server } from "node:http";
import { PassThrough, type Writable } from "node:stream";
import { Worker } from "node:worker_threads";
import { fluent } from "node.autofluent";

/** A server on loopback that answers with the request's body in capitals. */
export function startServer(log: string[]): Server {
  return fluent(createServer())
    .keepAliveTimeout(7000)
    .whenListening(() => log.push("listening"))
    .whenConnection((socket) => log.push(`first connection from ${socket.remoteAddress}`), { once: true })
    .whenRequest((incoming, response) => {
      const reply = fluent(response)
        .statusCode(201)
        .statusMessage("Shouted")
        .doSetHeader("x-path", incoming.url ?? "");
      fluent(incoming)
        .doSetEncoding("utf8")
        .whenData((chunk) => reply.doWrite(String(chunk).toUpperCase()))
        .whenEnd(() => reply.doEnd("!"));
    })
    .doListen(0, "127.0.0.1").$value;
}

/** Posts `text` on a connection of its own, and gives the status line, the echoed path and the body. */
export function post(port: number, text: string): Promise<string[]> {
  const url = fluent(new URL("http://127.0.0.1"))
    .port(String(port))
    .pathname("/shout")
    .setSearchParams("q", "a b").$value;
  return new Promise((resolve, reject) => {
    fluent(request(url, { method: "POST", agent: false }))
      .whenError(reject)
      .whenResponse((response) => {
        let body = "";
        const head = [`${response.statusCode} ${response.statusMessage}`, String(response.headers["x-path"])];
        fluent(response)
          .whenData((chunk) => (body += String(chunk)))
          .whenEnd(() => resolve([...head, body]));
      })
      .doWrite(text)
      .doEnd();
  });
}

/** Pipes two corked writes and a last one into `sink`. */
export function pipeInto(sink: Writable, log: string[]): void {
  fluent(new PassThrough())
    .whenFinish(() => log.push("finish"))
    .whenEnd(() => log.push("end"))
    .doPipe(sink)
    .doCork()
    .doWrite("one ")
    .doWrite("74776f20", "hex")
    .doUncork()
    .doEnd("three");
}

/** Runs `source` in a worker and sends it a number. */
export function startWorker(source: string, log: string[]): Worker {
  return fluent(new Worker(source, { eval: true }))
    .whenOnline(() => log.push("online"))
    .whenMessage((value) => log.push(`message ${value}`))
    .whenError((error) => log.push(String(error)))
    .whenExit((code) => log.push(`exit ${code}`))
    .doPostMessage(21).$value;
}
