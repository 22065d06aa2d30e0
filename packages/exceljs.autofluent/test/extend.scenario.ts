// Only a workbook has a class that can be reached. `$in` hands over what is inside it, for plain statements.
import "exceljs.autofluent/extend";
import ExcelJS from "exceljs";

function fill(sheet: ExcelJS.Worksheet): void {
  sheet.columns = [
    { header: "Item", key: "item", width: 24 },
    { header: "Price", key: "price", width: 12, style: { numFmt: "0.00" } },
  ];
  sheet.autoFilter = "A1:B1";
  sheet.addRows([
    ["Apples", 1.25],
    ["Pears", 2.5],
  ]);
  sheet.mergeCells("A5:B5");
  Object.assign(sheet.getRow(1), {
    height: 30,
    font: { bold: true },
    fill: { type: "pattern", pattern: "solid", fgColor: { argb: "FFFFCC00" } },
  });
  Object.assign(sheet.getCell("B4"), {
    value: { formula: "SUM(B2:B3)", result: 3.75 },
    border: { top: { style: "double" } },
  });
  Object.assign(sheet.getCell("A5"), {
    value: "Prices in euros",
    alignment: { horizontal: "center" },
    note: "Before tax",
  });
}

export function createReport(): ExcelJS.Workbook {
  return new ExcelJS.Workbook()
    .withCreator("Accounts")
    .$set({ title: "Sales" })
    .$call("addWorksheet", "Draft")
    .$call("addWorksheet", "Fruit", {
      views: [{ state: "frozen", ySplit: 1 }],
      pageSetup: { orientation: "landscape" },
    })
    .doRemoveWorksheet("Draft")
    .$in((workbook) => workbook.getWorksheet("Fruit"), fill)
    .$in("definedNames", (names) => names.add("Fruit!B4", "Total"));
}
