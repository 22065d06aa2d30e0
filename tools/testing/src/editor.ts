import type ts from "typescript-6";

/** A language service with one open file, whose text need not be on disk. */
export interface Editor {
  readonly service: ts.LanguageService;
  readonly file: string;
  /** Replaces the text of the open file. Even the same text counts as an edit. */
  type(text: string): void;
  /** The messages of the open file's type errors. */
  errors(): string[];
  /** The names that are offered at a position. The default is the end of the file. */
  completions(position?: number): string[];
  /** What a hover at a position shows. */
  hover(position: number): { readonly declaration: string; readonly docs: string };
}

/** Opens `path` with the compiler `api`. As in an editor, other files are read once, however often the text changes. */
export function openEditor(api: typeof ts, path: string, options: ts.CompilerOptions): Editor {
  const file = path.replaceAll("\\", "/");
  const texts = new Map<string, string | undefined>([[file, api.sys.readFile(file) ?? ""]]);
  let edits = 0;
  const service = api.createLanguageService({
    ...api.sys,
    useCaseSensitiveFileNames: () => api.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: api.getDefaultLibFilePath,
    getProjectVersion: () => String(edits),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(edits) : ""),
    getScriptSnapshot(name) {
      if (!texts.has(name)) texts.set(name, api.sys.readFile(name));
      const text = texts.get(name);
      return text === undefined ? undefined : api.ScriptSnapshot.fromString(text);
    },
  });
  return {
    service,
    file,
    type(text) {
      texts.set(file, text);
      edits++;
    },
    errors: () =>
      service.getSemanticDiagnostics(file).map((each) => api.flattenDiagnosticMessageText(each.messageText, "\n")),
    completions: (position = texts.get(file)?.length ?? 0) =>
      service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? [],
    hover(position) {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(file, position) ?? {};
      return { declaration: api.displayPartsToString(displayParts), docs: api.displayPartsToString(documentation) };
    },
  };
}
