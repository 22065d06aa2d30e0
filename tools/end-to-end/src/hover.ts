import { openEditor } from "@autofluent/testing/editor";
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
  const editor = openEditor(ts, file, options);
  const faults = editor.errors();
  if (faults.length > 0) throw new Error(`${file} does not compile:\n${faults.join("\n")}`);
  const struck = editor.service.getSuggestionDiagnostics(editor.file).filter((each) => each.reportsDeprecated);

  return (text) => {
    if (!source.includes(text)) throw new Error(`${file} does not hold ${text}`);
    const position = source.indexOf(text) + text.length - 1;
    return {
      docs: editor.hover(position).docs,
      isDeprecated: struck.some(({ start, length }) => start <= position && position < start + length),
    };
  };
}
