import { WebSocketServer } from "ws";
import { fluent } from "./generated/index.js";

fluent(new WebSocketServer({ port: 8080 })).whenConnection((socket) => {
  fluent(socket)
    .binaryType("arraybuffer")
    .whenMessage((data) => socket.send(data))
    .doSend("welcome");
});
