import path from "node:path";
import { HEADER, STAMP } from "fluent-extensions/definitions";
import { RULES_FILE } from "./config/rules-file.js";
import { statOf } from "./paths.js";
import { readText } from "./text.js";

/** Matches the start of a JSON file that we generated, also after a formatter has changed its white space. */
const jsonMark = new RegExp(`^\\{\\s*"generator":\\s*"${STAMP.generator}"`);

/** The modules of an output, each a `.js` file with a `.d.ts` beside it. */
export const MODULES = ["index", "compact", "extend"];

/** The files that only some runs write. A run that does not write one removes its leftover. */
export const optionalFiles = [
  "extend.d.ts",
  "extend.js",
  "package.json",
  RULES_FILE,
  ...MODULES.map((name) => `${name}.ts`),
];

/** Whether a file starts with our header or stamp. Only such a file may be replaced or removed. */
export function isGenerated(file: string): boolean {
  try {
    const text = readText(file);
    return text.startsWith(`${HEADER}\n`) || jsonMark.test(text);
  } catch {
    return false;
  }
}

/** Whether a path has the name of an output file, such as `index.js`, and is not taken by a file of the user's. */
export function isOutputName(file: string): boolean {
  const name = path.basename(file);
  const isOurs =
    [...optionalFiles, "report.json", "steps.json"].includes(name) ||
    MODULES.includes(name.replace(/\.(?:js|d\.ts)$/, ""));
  return isOurs && (statOf(file) === undefined || isGenerated(file));
}
