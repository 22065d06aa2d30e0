// The table that `npm start` ends with.
import type { Report } from "autofluent";
import { readJson } from "./manifest.js";
import { catalogue } from "./packages.js";

const COLUMNS = ["types", "members", "skipped"] as const;

const packages = catalogue().map(({ folder, manifest }) => ({
  name: manifest.name,
  ...readJson<Report>(folder, "generated/report.json").totals,
}));
const number = (value: number) => value.toLocaleString("en");

const rows = [
  ["Package", "Types", "Members", "Skips"],
  ...packages.map((each) => [each.name, ...COLUMNS.map((column) => number(each[column]))]),
  ["Total", ...COLUMNS.map((column) => number(packages.reduce((sum, each) => sum + each[column], 0)))],
];
const width = Math.max(...rows.map(([name = ""]) => name.length));
for (const [name = "", ...cells] of rows) console.log(name.padEnd(width), ...cells.map((cell) => cell.padStart(9)));
console.log("\nEach package's generated/report.json gives the reason for every skip.");
