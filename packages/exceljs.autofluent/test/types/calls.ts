// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import type * as excel from "exceljs";
import { type ChainOf, fluent } from "exceljs.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const workbook: excel.Workbook;
const sheet = workbook.addWorksheet();
const [cell, row, column] = [sheet.getCell("A1"), sheet.getRow(1), sheet.getColumn(1)];

// Cells, rows and columns are interfaces that share the members of a style. Only their shapes tell them apart.
typeOf(fluent(cell).value(new Date()).numFmt("yyyy").note("a").$value).is<excel.Cell>(true);
typeOf(fluent(row).height(20).values([1, "a"]).font({ bold: true }).doCommit().$value).is<excel.Row>(true);
typeOf(fluent(column).width(20).header("a").font({ bold: true }).$value).is<excel.Column>(true);
// @ts-expect-error: a row's member
fluent(cell).height(20);
// @ts-expect-error: a column's member
fluent(row).width(20);
// @ts-expect-error: a cell's member
fluent(column).value(1);
// @ts-expect-error: readonly
fluent(cell).text("a");
// @ts-expect-error: a pattern fill needs its pattern
fluent(cell).fill({ type: "pattern" });

// Overloads, opt-ins and methods that are declared as properties.
fluent(sheet)
  .doMergeCells("A1:B2")
  .doMergeCells(1, 1, 2, 2)
  .doAddRows([[1]])
  .state("hidden");
fluent(sheet).doEachRow({ includeEmpty: true }, (each) => typeOf(each).is<excel.Row>(true));
fluent(sheet.getTable("a")).totalsRow(true).doAddRow([1]).doCommit();
// @ts-expect-error: no such overload
fluent(sheet).doMergeCells(true);
// @ts-expect-error: the sheet matters
fluent(workbook).doAddWorksheet("a");
// @ts-expect-error: its promise matters
fluent(sheet).doProtect("a", {});

// Nested objects, whose types are often partial.
fluent(workbook)
  .$map((book) => book.addWorksheet())
  .$in("pageSetup", (page) => page.fitToPage(true));
fluent(cell)
  .$in("font", (font) => font.bold(true))
  .$in("style", (style) => style.numFmt("0"));
// @ts-expect-error: an alignment's member
fluent(cell).$in("font", (font) => font.wrapText(true));

// A piece of chain for a style serves whatever has one.
const heading = (chain: ChainOf<excel.Style>) => chain.font({ bold: true });
fluent(cell).$use(heading);
fluent(row).$use(heading);

// A sheet may be missing.
fluent(workbook.getWorksheet("a"))?.name("b");
// @ts-expect-error: possibly undefined
fluent(workbook.getWorksheet("a")).name("b");
