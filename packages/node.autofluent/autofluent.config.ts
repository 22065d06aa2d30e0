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
});
