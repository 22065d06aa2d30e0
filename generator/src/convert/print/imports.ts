import type { Edit } from "../model/edits.js";
import { type Layout, quoted } from "../model/layout.js";
import type { NewImports } from "../plan/imports.js";
import { codeAfter, continuesLine, indentAt } from "./text.js";

export function printImports(layout: Layout, { added, usesRequire, place }: NewImports): Edit[] {
  if (added.length === 0) return [];
  const at = "after" in place ? place.after : place.before;
  const lineBreak = layout.newline + indentAt(layout, at);
  const sharesLine = "after" in place && /^[ \t]*\S/.test(layout.text.slice(at, at + 80));
  const end = layout.usesSemicolons || sharesLine || continuesLine(codeAfter(layout, at)) ? ";" : "";
  const lines = added.map(({ specifier, name }) => {
    const module = quoted(layout, specifier);
    if (name === undefined) return usesRequire ? `require(${module})${end}` : `import ${module}${end}`;
    const binding = name === "fluent" ? name : `fluent${usesRequire ? ":" : " as"} ${name}`;
    return usesRequire
      ? `const { ${binding} } = require(${module})${end}`
      : `import { ${binding} } from ${module}${end}`;
  });
  const text =
    "after" in place ? lineBreak + lines.join(lineBreak) : lines.join(lineBreak) + layout.newline + lineBreak;
  return [{ start: at, end: at, text }];
}
