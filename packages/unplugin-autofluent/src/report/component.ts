// A component's file, split into its scripts and its markup. Both keep the offsets that they have in the file.
import { cacheByFile } from "../libraries/file-cache.js";

export interface Component {
  readonly text: string;
  /** The contents of the `<script>` elements, with spaces in place of the rest. */
  readonly scripts: string;
  /** The rest, with spaces in place of the scripts and the comments. */
  readonly markup: string;
  readonly language: "jsx" | "ts" | "tsx";
}

const COMMENT_OR_SCRIPT = /<!--.*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)(.*?)<\/script\s*>/gs;
const HOLDS_DATA = /\stype\s*=\s*["']?[^"'\s>]*(json|importmap)/;

export function splitComponent(text: string): Component {
  let scripts = "";
  let language: Component["language"] = "jsx";
  for (const { 1: tag, 2: script = "", index } of text.matchAll(COMMENT_OR_SCRIPT)) {
    if (!tag || HOLDS_DATA.test(tag)) continue;
    scripts = `${scripts.padEnd(index + tag.length)}${script}\n;`;
    const typed = /\slang\s*=\s*["']?ts(x?)/.exec(tag);
    if (typed) language = typed[1] ? "tsx" : "ts";
  }
  return { text, scripts, language, markup: text.replace(COMMENT_OR_SCRIPT, ({ length }) => " ".repeat(length)) };
}

const readCached = cacheByFile(splitComponent);

/** A virtual module has no file. */
export const readComponent = (file: string): Component | undefined =>
  file.includes("\0") ? undefined : readCached(file);
