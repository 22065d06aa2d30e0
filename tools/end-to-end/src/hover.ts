import ts from "typescript";

export interface Hover {
  readonly docs: string;
  /** Whether an editor strikes the name through. */
  readonly isDeprecated: boolean;
}

/** Asks the language service about `file`. The function that it returns hovers over the last name in a piece of text. */
export function openInEditor(file: string, paths: ts.MapLike<string[]>): (text: string) => Hover {
  const source = ts.sys.readFile(file) ?? "";
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [], paths };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
  });
  const faults = service
    .getSemanticDiagnostics(file)
    .map((each) => ts.flattenDiagnosticMessageText(each.messageText, "\n"));
  if (faults.length > 0) throw new Error(`${file} does not compile:\n${faults.join("\n")}`);
  const struck = service.getSuggestionDiagnostics(file).filter((each) => each.reportsDeprecated);

  return (text) => {
    if (!source.includes(text)) throw new Error(`${file} does not hold ${text}`);
    const position = source.indexOf(text) + text.length - 1;
    return {
      docs: ts.displayPartsToString(service.getQuickInfoAtPosition(file, position)?.documentation),
      isDeprecated: struck.some(({ start, length }) => start <= position && position < start + length),
    };
  };
}
