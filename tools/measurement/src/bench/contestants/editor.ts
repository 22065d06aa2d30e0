// An editor's language service on one file. Each round follows a keystroke, so the checker starts with no caches.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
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
const sourceFile = join(folder, "source.ts").replaceAll("\\", "/");
// The service asks for every file after each keystroke. An editor answers from memory.
const texts = new Map<string, string | undefined>([[sourceFile, source]]);
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
let keystrokes = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => String(keystrokes),
  getScriptFileNames: () => [sourceFile],
  getScriptVersion: (file) => (file === sourceFile ? String(keystrokes) : ""),
  getScriptSnapshot(file) {
    if (!texts.has(file)) texts.set(file, ts.sys.readFile(file));
    const text = texts.get(file);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
});

const complete = () =>
  service.getCompletionsAtPosition(sourceFile, source.length, {})?.entries.map(({ name }) => name) ?? [];

serve({
  result() {
    const offered = complete();
    const missing = completes.filter((name) => !offered.includes(name));
    if (missing.length > 0) throw new Error(`Not offered: ${missing.join(", ")}`);
    return { completions: completes.length };
  },
  round() {
    keystrokes++;
    return timed(complete);
  },
});
