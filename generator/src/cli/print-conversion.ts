import { type Conversion, type FileResult, isChanged } from "../convert/model/conversion.js";
import { type Reason, REASONS } from "../convert/model/reasons.js";
import { shown } from "../paths.js";
import { printDiff } from "./print-diff.js";
import { count, note, say, sayJson } from "./terminal.js";

interface Showing {
  readonly cwd: string;
  readonly ok: boolean;
  readonly to?: "statements";
  readonly write?: boolean;
  readonly check?: boolean;
  readonly json?: boolean;
}

/** Groups the places that were not converted by their reason, with the most frequent reason first. */
function leftByReason(files: readonly FileResult[], cwd: string): [Reason, string[]][] {
  const places = new Map<Reason, string[]>();
  for (const { file, left } of files) {
    const name = shown(file, cwd);
    for (const { line, reason } of left)
      if (!places.get(reason)?.push(`${name}:${line}`)) places.set(reason, [`${name}:${line}`]);
  }
  return [...places].sort(([, a], [, b]) => b.length - a.length);
}

function totalsOf(files: readonly FileResult[]) {
  const sum = (key: "converted" | "steps" | "savedTokens"): number =>
    files.reduce((total, file) => total + file[key], 0);
  const changed = files.filter(isChanged).length;
  return {
    files: files.length,
    changed,
    converted: sum("converted"),
    steps: sum("steps"),
    savedTokens: sum("savedTokens"),
  };
}

function summaryOf({ files }: Conversion, { cwd, to, write }: Showing): string[] {
  const totals = totalsOf(files);
  const what = `${count(totals.converted, to ? "chain" : "run")} of ${count(totals.steps, to ? "step" : "statement")}`;
  const where = `${totals.changed} of ${count(totals.files, "file")}`;
  const left = leftByReason(files, cwd);
  const all = left.reduce((total, [, places]) => total + places.length, 0);
  const width = String(left[0]?.[1].length).length;
  return [
    totals.changed === 0
      ? `Nothing to convert in ${count(totals.files, "file")}.`
      : write
        ? `Converted ${what} in ${where}.`
        : `Would convert ${what} in ${where}. Add --write to change them.`,
    ...(all > 0 ? [`Left ${count(all, to ? "chain" : "statement")}:`] : []),
    ...left.map(
      ([reason, places]) =>
        `  ${String(places.length).padStart(width)} ${reason}: ${REASONS[reason]} (${places.length > 1 ? "first at " : ""}${places[0]})`,
    ),
  ];
}

export function printConversion(conversion: Conversion, showing: Showing): void {
  const { files, skipped, warnings } = conversion;
  const { cwd, ok } = showing;
  if (showing.json) {
    const left = Object.fromEntries(leftByReason(files, cwd).map(([reason, places]) => [reason, places.length]));
    return sayJson({
      ok,
      totals: { ...totalsOf(files), left },
      files: files
        .filter((each) => isChanged(each) || each.left.length > 0)
        .map((each) => ({
          file: shown(each.file, cwd),
          changed: isChanged(each),
          converted: each.converted,
          left: each.left,
        })),
      skipped: skipped.map(({ file, error }) => ({ file: shown(file, cwd), error })),
      warnings,
    });
  }
  for (const { file, before, after } of showing.write ? [] : files.filter(isChanged))
    printDiff(shown(file, cwd), before.text, after.text);
  for (const warning of warnings) note(`warning: ${warning}`);
  for (const { error } of skipped) note(`error: ${error} The file was left as it is.`);
  for (const line of summaryOf(conversion, showing)) say(line);
}
