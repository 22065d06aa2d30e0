import { Server } from "socket.io";
import { fluent } from "./generated/index.js";

fluent(new Server())
  .whenConnection((socket) => {
    fluent(socket).whenDisconnect((reason) => console.log(reason.length));
  })
  .doListen(8080);
