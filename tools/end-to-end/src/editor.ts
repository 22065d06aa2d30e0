import ts from "typescript";

export interface Editor {
  /** Replaces the text of the open file. */
  type(text: string): void;
  readonly checker: () => { checker: ts.TypeChecker; source: ts.SourceFile };
  /** What a hover over the variable `name` shows as its type. */
  typeOf(name: string): string;
  errors(): string[];
  /** What is offered at the end of the file. */
  completions(): string[];
}

/** A language service on one file that is not on disk. Libraries are read once, however often the text changes. */
export function openEditor(path: string): Editor {
  const file = path.replaceAll("\\", "/");
  const options = { strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] };
  const snapshots = new Map<string, ts.IScriptSnapshot>();
  let [text, version] = ["", 0];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(version) : ""),
    getScriptSnapshot(name) {
      if (!snapshots.has(name)) snapshots.set(name, ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""));
      return snapshots.get(name);
    },
  });
  return {
    type(next) {
      [text, version] = [next, version + 1];
      snapshots.set(file, ts.ScriptSnapshot.fromString(text));
    },
    checker() {
      const program = service.getProgram() as ts.Program;
      return { checker: program.getTypeChecker(), source: program.getSourceFile(file) as ts.SourceFile };
    },
    typeOf(name) {
      const info = service.getQuickInfoAtPosition(file, text.indexOf(`const ${name} `) + "const ".length);
      return ts.displayPartsToString(info?.displayParts).replace(`const ${name}: `, "");
    },
    errors: () =>
      service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    completions: () => service.getCompletionsAtPosition(file, text.length, {})?.entries.map(({ name }) => name) ?? [],
  };
}
