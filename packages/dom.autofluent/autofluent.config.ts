import { defineConfig } from "autofluent";

export default defineConfig({
  input: "lib:dom",
  out: "generated",
  containers: [{ add: "append", remove: "removeChild", children: "childNodes" }],
});
