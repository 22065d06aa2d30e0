import { HEADER, STAMP } from "fluent-extensions/definitions";
import { readText } from "./text.js";

/** How a JSON file begins. A formatter may have changed its white space. */
const jsonMark = new RegExp(`^\\{\\s*"generator":\\s*"${STAMP.generator}"`);

/** The files that only some runs write. A run that does not write one removes its leftover. */
export const optionalFiles = ["extend.d.ts", "extend.js", "package.json"];

/** Whether a file is one of our outputs, and so ours to replace. */
export function isGenerated(file: string): boolean {
  try {
    const text = readText(file);
    return text.startsWith(`${HEADER}\n`) || jsonMark.test(text);
  } catch {
    return false;
  }
}
