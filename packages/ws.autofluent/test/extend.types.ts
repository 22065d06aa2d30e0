import "ws.autofluent/extend";
import "node.autofluent/extend";
import type { EventEmitter } from "node:events";
import { type Server, WebSocket, WebSocketServer } from "ws";

// The constructor has one name and the class another.
export const server: Server & WebSocketServer & EventEmitter = new WebSocketServer({ noServer: true })
  .withPath("/chat")
  .whenConnection((socket, request) => {
    socket.doSend("hello");
    request.doSetEncoding("utf8");
  });

class Client extends WebSocket {
  tries = 0;
}
export const client: Client = new Client("ws://127.0.0.1").withBinaryType("arraybuffer").$set({ tries: 1 });

// @ts-expect-error: not a binary type.
client.withBinaryType("text");
// @ts-expect-error: `url` is read-only.
client.withUrl("ws://127.0.0.1");
