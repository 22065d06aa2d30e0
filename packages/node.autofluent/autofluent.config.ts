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
