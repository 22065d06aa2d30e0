// An editor's language service on one file. Each round follows a keystroke, so the checker starts with no caches.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { openEditor } from "@autofluent/testing/editor";
import ts from "typescript";
import { serve, timed } from "../race/contestant.js";

export interface EditorTask {
  readonly compilerOptions: object;
  readonly source: string;
  /** Completions are asked for at the end of `source`. All of these have to be among them. */
  readonly completes: readonly string[];
}

const taskFile = process.argv[2] ?? "";
const { compilerOptions, source, completes }: EditorTask = JSON.parse(readFileSync(taskFile, "utf8"));
const folder = dirname(taskFile);
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
const editor = openEditor(ts, join(folder, "source.ts"), options);
editor.type(source);

serve({
  result() {
    const offered = editor.completions();
    const missing = completes.filter((name) => !offered.includes(name));
    if (missing.length > 0) throw new Error(`Not offered: ${missing.join(", ")}`);
    return { completions: completes.length };
  },
  round() {
    editor.type(source);
    return timed(() => editor.completions());
  },
});
