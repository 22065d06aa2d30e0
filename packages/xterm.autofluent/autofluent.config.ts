import { defineConfig } from "autofluent";

export default defineConfig({
  input: "@xterm/xterm",
  out: "generated",
});
