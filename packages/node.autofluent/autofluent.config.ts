import { defineConfig } from "autofluent";

export default defineConfig({
  input: [
    "node:http",
    "node:https",
    "node:http2",
    "node:net",
    "node:tls",
    "node:dgram",
    "node:stream",
    "node:fs",
    "node:child_process",
    "node:readline",
    "node:worker_threads",
    "node:events",
    "node:url",
  ],
  out: "generated",
  // Other packages' classes derive from it directly, and have members of their own that its methods could clash with.
  extend: { exclude: ["Stream"] },
  // They are declared to return their own class, but make a new stream or buffer.
  exclude: [
    ...["drop", "filter", "flatMap", "map", "take"].map((name) => `Readable.${name}`),
    "Buffer.slice",
    "Buffer.subarray",
  ],
  // What the declarations of Node 20, 22 or 24 lack, or have without type parameters.
  fallbackTypes: [
    "*EventMap",
    "*EventListener*",
    "Buffer",
    "NonSharedBuffer",
    "NodeJS.ArrayBufferView",
    "Http2*Server",
    "Http2ServerResponse",
    "ServerHttp2Session",
    "PipeOptions",
    "SetKeepAliveOptions",
    "StructuredSerializeOptions",
    "Transferable",
  ],
  optIn: [
    // They answer whether the buffer has room, which matters only to code that streams much data.
    "Writable.write",
    "NodeJS.WritableStream.write",
    "Utf8Stream.write",
    "Readable.push",
    // It returns the destination. The chain stays on the source, and `$map` follows the pipe.
    "Stream.pipe",
    "NodeJS.ReadableStream.pipe",
    // They answer whether anything was listening, or whether the message or signal went out.
    "EventEmitter.emit",
    "NodeEventTarget.emit",
    "ChildProcess.kill",
    "ChildProcess.send",
    // Settings that echo their argument or report success.
    "Socket.setTTL",
    "Socket.setMulticastTTL",
    "Socket.setMulticastLoopback",
    "TLSSocket.setMaxSendFragment",
  ],
});
