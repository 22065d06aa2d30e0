import { defineConfig } from "autofluent";

export default defineConfig({
  input: "exceljs",
  out: "generated",
});
