import { defineConfig } from "autofluent";

export default defineConfig({
  input: "@xterm/xterm",
  out: "generated",
  extend: true,
  // Their disposable is needed only to take the hook out early: it goes with the terminal otherwise.
  optIn: ["Terminal.registerLinkProvider", "IParser.register*Handler"],
});
