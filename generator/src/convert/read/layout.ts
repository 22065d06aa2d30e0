import type { Span } from "../model/edits.js";
import type { Layout } from "../model/layout.js";
import { nodesIn, perSource, spanOf } from "./source.js";

/** The most frequent step by which a line is indented further than the line before it. */
function indentOf(text: string): string {
  const counts = new Map<string, number>();
  let previous = "";
  // A line that starts with `*` belongs to a block comment, which is indented by one space.
  for (const [indent] of text.matchAll(/^[ \t]*(?=[^\s*])/gm)) {
    const step = indent.startsWith(previous) ? indent.slice(previous.length) : "";
    if (step) counts.set(step, (counts.get(step) ?? 0) + 1);
    previous = indent;
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? "  ";
}

export const layoutOf = perSource(({ ts, file }): Layout => {
  const { text } = file;
  const literals: Span[] = [];
  let [singleQuotes, semicolons] = [0, 0];
  for (const node of nodesIn(file)) {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))
      singleQuotes += text[node.end - 1] === "'" ? 1 : -1;
    if (ts.isExpressionStatement(node) || ts.isVariableStatement(node) || ts.isImportDeclaration(node))
      semicolons += text[node.end - 1] === ";" ? 1 : -1;
    if (ts.isJsxText(node)) literals.push({ start: node.pos, end: node.end });
    else if ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && /[\r\n]/.test(node.getText(file)))
      literals.push(spanOf(node));
  }
  return {
    text,
    newline: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
    indent: indentOf(text),
    quote: singleQuotes > 0 ? "'" : '"',
    usesSemicolons: semicolons >= 0,
    literals,
  };
});
