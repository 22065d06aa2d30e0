// Compiled with the DOM's library, where the global `URL` is declared apart from Node's.
import "node.autofluent/extend";
import { type EventEmitter, once } from "node:events";
import { createServer } from "node:https";
import type { Server } from "node:net";
import { Duplex, type Readable, type Writable } from "node:stream";
import { fileURLToPath } from "node:url";

// What compiled without the import still does.
fileURLToPath(new URL("file:///a").withHash("b"));
void once(process.stdin as NodeJS.ReadableStream, "end");
export const duplex: Readable & Writable & NodeJS.ReadWriteStream = new Duplex().doCork().doPause();
export const server: Server & EventEmitter = createServer().whenSecureConnection((socket) => socket.doSetNoDelay());

// @ts-expect-error: the port of a URL is a string.
new URL("file:///a").withPort(80);
