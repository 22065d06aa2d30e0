import { defineConfig } from "autofluent";

export default defineConfig({
  input: "ws",
  out: "generated",
  extend: true,
});
