import ExcelJS from "exceljs";
import { fluent } from "exceljs.autofluent";

/** A sales report with a styled heading, number formats, a formula and a merged note. */
export function createReport(): ExcelJS.Workbook {
  const workbook = fluent(new ExcelJS.Workbook()).creator("Accounts").title("Sales").$value;
  fluent(workbook.addWorksheet("Draft"))
    .name("Fruit")
    .columns([
      { header: "Item", key: "item", width: 24 },
      { header: "Price", key: "price" },
    ])
    .views([{ state: "frozen", ySplit: 1 }])
    .autoFilter("A1:B1")
    .doAddRow({ item: "Pears", price: 2.5 })
    .doInsertRow(2, ["Apples", 1.25])
    .doMergeCells("A5:B5")
    .$in("pageSetup", (page) => page.orientation("landscape"))
    .$in(
      (sheet) => sheet.getColumn("price"),
      (column) => column.width(12).numFmt("0.00"),
    )
    .$in(
      (sheet) => sheet.getRow(1),
      (row) =>
        row
          .height(30)
          .font({ bold: true })
          .fill({ type: "pattern", pattern: "solid", fgColor: { argb: "FFFFCC00" } }),
    )
    .$in(
      (sheet) => sheet.getCell("B4"),
      (cell) =>
        cell
          .value({ formula: "SUM(B2:B3)", result: 3.75 })
          .border({ top: { style: "double" } })
          .doAddName("Total"),
    )
    .$in(
      (sheet) => sheet.getCell("A5"),
      (cell) => cell.value("Prices in euros").alignment({ horizontal: "center" }).note("Before tax"),
    );
  return workbook;
}
