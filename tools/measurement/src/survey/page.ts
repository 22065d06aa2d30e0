// The results are the last section of the page. The text above that section is written by hand, and is kept.
import { inputOf, type Library } from "./libraries.js";
import { COLUMNS, counted, PASSED, REFUSED, type Row } from "./row.js";

const HEADING = "## Results\n";

const lineOf = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

function rowsIn(section: string): Row[] {
  const [header, , ...lines] = section.split("\n").filter((line) => line.startsWith("|"));
  if (header?.replace(/ +/g, " ") !== lineOf(COLUMNS)) return [];
  return lines.map((line) => {
    const cells = line.split("|").slice(1);
    return Object.fromEntries(COLUMNS.map((column, index) => [column, cells[index]?.trim() ?? ""])) as Row;
  });
}

function summaryOf(rows: readonly Row[]): string[] {
  const count = (test: (row: Row) => boolean): number => rows.filter(test).length;
  const compiling = count((row) => row["`bundler`"] === PASSED && row["`nodenext`"] === PASSED);
  const forBundlers = count((row) => row["`bundler`"] === PASSED && row["`nodenext`"] === REFUSED);
  const leftOut = rows.reduce((sum, row) => sum + Number(row["Left out"]), 0);
  const extended = count((row) => row["`--extend`"].startsWith(PASSED));
  const refused = count((row) => row["`--extend`"] === REFUSED);
  return [
    `- Compile under both settings: ${compiling} of ${rows.length}.`,
    `- Compile under \`bundler\`, and are refused under \`nodenext\`: ${forBundlers}.`,
    `- Need the generator's compile check: ${count((row) => row["Left out"] !== "0")}, for ${counted(leftOut, "member")} in all.`,
    `- Pass the completeness check: ${count((row) => row.Completeness === PASSED)}.`,
    `- \`--extend\`: ${extended} right, ${refused} refused, ${rows.length - extended - refused} wrong.`,
    `- Set-ups that compile: ${count((row) => row["Set-up"] === PASSED)} of ${count((row) => row["Set-up"] !== "")}.`,
  ];
}

/** The page with `row` in its table. Rows follow the order of the list, and one that has left the list goes. */
export function withRow(page: string, row: Row, libraries: readonly Library[]): string {
  const [text = "", section = ""] = page.replaceAll("\r\n", "\n").split(HEADING);
  const byName = new Map([...rowsIn(section), row].map((each) => [each.Library, each]));
  const rows = libraries.flatMap((library) => byName.get(inputOf(library)) ?? []);
  const table = [COLUMNS, COLUMNS.map(() => "---"), ...rows.map((each) => COLUMNS.map((column) => each[column]))];
  return `${text}${[HEADING, ...summaryOf(rows), "", ...table.map(lineOf)].join("\n")}\n`;
}
