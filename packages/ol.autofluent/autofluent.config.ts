import { defineConfig } from "autofluent";

export default defineConfig({
  input: ["ol", "ol/**/*.js"],
  out: "generated",
});
