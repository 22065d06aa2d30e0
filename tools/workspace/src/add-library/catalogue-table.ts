import type { Names } from "./names.js";

const ROW = /^\| \[([^\]]+\.autofluent)\]\(packages\//;

/** A README with a row for the package in its sorted table of packages, or `undefined` if it has no such table. */
export function withRow(readme: string, { name, library }: Names): string | undefined {
  const lines = readme.split("\n");
  const rows = lines.flatMap((line, index) => {
    const listed = ROW.exec(line)?.[1];
    return listed ? { listed, index, widths: line.split("|").map((cell) => cell.length) } : [];
  });
  const last = rows.at(-1);
  if (!last) return undefined;
  if (rows.some(({ listed }) => listed === name)) return readme;
  const texts = ["", ` [${name}](packages/${name}) `, ` \`${library}\` `];
  const row = last.widths.map((width, column) => (texts[column] ?? "").padEnd(width)).join("|");
  return lines.toSpliced(rows.find(({ listed }) => listed > name)?.index ?? last.index + 1, 0, row).join("\n");
}
