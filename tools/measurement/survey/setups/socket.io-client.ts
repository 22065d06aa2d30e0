import { io } from "socket.io-client";
import { fluent } from "./generated/index.js";

fluent(io({ autoConnect: false }))
  .auth({ token: "secret" })
  .whenConnect(() => console.log("online"))
  .whenConnectError((error) => console.error(error.message))
  .doConnect();
