import { defineConfig } from "autofluent";

export default defineConfig({
  input: "exceljs",
  out: "generated",
  // The declarations export these two classes, but the library does not.
  extend: { exclude: ["Anchor", "stream.xlsx.WorksheetReader"] },
  // They return the rows or the table that they made, which the sheet can be asked for later. `addWorksheet` and
  // `addImage` stay out: their result is what the next statement needs.
  optIn: ["Worksheet.addRow", "Worksheet.addRows", "Worksheet.insertRow", "Worksheet.insertRows", "Worksheet.addTable"],
});
