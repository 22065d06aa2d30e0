import { defineConfig } from "autofluent";

export default defineConfig({
  input: "@babylonjs/core",
  out: "generated",
});
