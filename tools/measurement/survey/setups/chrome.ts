import { fluent } from "./generated/index.js";

fluent(chrome.runtime.connect({ name: "popup" }))
  .whenMessage((message) => console.log(message))
  .whenDisconnect((port) => console.log(port.name))
  .doPostMessage({ ready: true });
