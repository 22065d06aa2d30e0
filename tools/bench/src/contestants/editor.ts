// An editor's language service on two files. Each round follows a keystroke, so the checker starts with no caches.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { serve, timed } from "../race/contestant.js";

export interface EditorTask {
  readonly compilerOptions: object;
  readonly source: string;
  /** Ask for completions at the end of `source`. All of these have to be among them. */
  readonly completes?: readonly string[];
  /** Otherwise, check `source`. This is checked first and not timed, which pays what any use of the library costs. */
  readonly primer?: string;
}

const taskFile = process.argv[2] ?? "";
const { compilerOptions, source, completes, primer = "" }: EditorTask = JSON.parse(readFileSync(taskFile, "utf8"));
const folder = dirname(taskFile);
const [sourceFile, primerFile] = ["source.ts", "primer.ts"].map((name) => join(folder, name).replaceAll("\\", "/")) as [
  string,
  string,
];
const texts = new Map([
  [sourceFile, source],
  [primerFile, primer],
]);
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
let keystrokes = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => String(keystrokes),
  getScriptFileNames: () => [...texts.keys()],
  getScriptVersion: (file) => (file === sourceFile ? String(keystrokes) : ""),
  getScriptSnapshot(file) {
    const text = texts.get(file) ?? ts.sys.readFile(file);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
});

const complete = () =>
  service.getCompletionsAtPosition(sourceFile, source.length, {})?.entries.map(({ name }) => name) ?? [];
const check = (file: string) =>
  service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

serve({
  result() {
    const offered = completes ? complete() : [];
    const faults = completes?.filter((name) => !offered.includes(name)) ?? [...check(primerFile), ...check(sourceFile)];
    if (faults.length > 0) throw new Error(`${completes ? "Not offered" : "Not accepted"}: ${faults.join(", ")}`);
    return { completions: completes?.length };
  },
  round() {
    keystrokes++;
    if (completes) return timed(complete);
    check(primerFile);
    return timed(() => check(sourceFile));
  },
});
