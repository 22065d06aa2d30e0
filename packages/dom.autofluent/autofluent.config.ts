import { defineConfig } from "autofluent";

export default defineConfig({
  input: "lib:dom",
  out: "generated",
  extend: true,
  // There are thousands of setters, every page downloads them, and each ends in a call into the browser anyway.
  optimize: "size",
  containers: [{ add: "append", remove: "removeChild", children: "childNodes" }],
});
