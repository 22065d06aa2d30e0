import { checkObjects, checkPackage, eachScenario } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import ExcelJS from "exceljs";
import { fluent } from "exceljs.autofluent";
import { beforeAll, expect, test } from "vitest";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { options: { lib: ["es2023"], types: ["node"] }, extend: { hosts: ["node"] } });

// These tests see only what was written to a file.
eachScenario(import.meta.dirname, (file) => {
  const workbook = new ExcelJS.Workbook();
  let sheet: ExcelJS.Worksheet;

  beforeAll(async () => {
    const { createReport }: typeof Scenario = await import(file);
    await workbook.xlsx.load(await createReport().xlsx.writeBuffer());
    sheet = workbook.worksheets[0]!;
  });

  test("the workbook and its sheet keep their settings", () => {
    expect([workbook.creator, workbook.title, sheet.name]).toEqual(["Accounts", "Sales", "Fruit"]);
    expect(sheet.views).toMatchObject([{ state: "frozen", ySplit: 1 }]);
    expect([sheet.autoFilter, sheet.pageSetup.orientation]).toEqual(["A1:B1", "landscape"]);
  });

  test("rows are added by key and inserted in place", () => {
    const rows = sheet.getRows(1, 3)?.map((row) => [row.getCell(1).value, row.getCell(2).value]);
    expect(rows).toEqual([
      ["Item", "Price"],
      ["Apples", 1.25],
      ["Pears", 2.5],
    ]);
  });

  test("the styles of a row and of a column reach their cells, and no others", () => {
    expect([sheet.getRow(1).height, sheet.getColumn(1).width, sheet.getColumn(2).width]).toEqual([30, 24, 12]);
    expect(sheet.getCell("B1").style).toMatchObject({ font: { bold: true }, fill: { fgColor: { argb: "FFFFCC00" } } });
    expect(sheet.getCell("B2").numFmt).toBe("0.00");
    expect(sheet.getCell("B2").font.bold).toBeUndefined();
    expect(sheet.getCell("A2").numFmt).toBeUndefined();
  });

  test("a cell keeps its formula, border and name", () => {
    const total = sheet.getCell("B4");
    expect(total.value).toEqual({ formula: "SUM(B2:B3)", result: 3.75 });
    expect([total.border, total.names]).toEqual([{ top: { style: "double" } }, ["Total"]]);
  });

  test("merged cells keep their text, alignment and note", () => {
    const { address, value, alignment, note } = sheet.getCell("B5").master;
    expect([address, value, alignment, note]).toEqual([
      "A5",
      "Prices in euros",
      { horizontal: "center" },
      "Before tax",
    ]);
  });
});

test("it has no container or event idiom that goes untried", () =>
  checkObjects(import.meta.dirname, inspector({ fluent })));
