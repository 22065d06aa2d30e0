// Plans the imports that a file's new chains need.
import type { Library } from "../model/library.js";
import { fluentNameIn, formatOf, importOf, importsOf, ownEndOf, specifierFor } from "../read/imports.js";
import type { Source } from "../read/source.js";
import { namerFor } from "./free-names.js";

export interface NewImports {
  /** The name of each library's `fluent` in this file. */
  readonly names: ReadonlyMap<Library, string>;
  /** The imports to add. `name` is the local name of `fluent`, and is missing for a module of extension methods. */
  readonly added: readonly { readonly specifier: string; readonly name: string | undefined }[];
  readonly usesRequire: boolean;
  /** Where the new imports go: after the line that ends at `after`, or before the line that starts at `before`. */
  readonly place: { readonly after: number } | { readonly before: number };
}

/** New imports follow the directives and imports at the top, so that those modules load in the same order as before. */
function placeIn(source: Source): NewImports["place"] {
  const { ts, file } = source;
  const imports = new Set(importsOf(source).map(({ statement }) => statement));
  const count = file.statements.findIndex(
    (each) => !imports.has(each) && !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)),
  );
  const [last, next] = [file.statements[count - 1], file.statements[count]];
  if (last) {
    const end = ownEndOf(last);
    return { after: ts.getTrailingCommentRanges(file.text, end)?.at(-1)?.end ?? end };
  }
  // The imports go above the comments that directly precede the first statement. They go below a pragma, or a comment
  // that is followed by a blank line, since those describe the whole file.
  let before = next?.getStart() ?? 0;
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, 0) ?? []).toReversed()) {
    const isOfFile = /^\/\/\/|@(?:ts-(?:no)?check|jsx|flow|license|file|\w+-environment)|^\/\*!/.test(
      file.text.slice(pos, end),
    );
    if (isOfFile || /\n\s*\n/.test(file.text.slice(end, before))) break;
    before = pos;
  }
  return { before };
}

export function planImports(source: Source, libraries: readonly Library[]): NewImports {
  const freeName = namerFor(source);
  const names = new Map<Library, string>();
  const added = libraries.flatMap((library): NewImports["added"] => {
    const specifier = specifierFor(source, library);
    if (library.spelling === "extend")
      return importOf(source, library).length > 0 ? [] : [{ specifier, name: undefined }];
    const existing = fluentNameIn(source, library);
    const name = existing ?? freeName("fluent");
    names.set(library, name);
    return existing ? [] : [{ specifier, name }];
  });
  return { names, added, usesRequire: formatOf(source) === "require", place: placeIn(source) };
}
