// Prints a chain as statements. Its comments and blank lines stay between the statements that they stood between.
import type { Copy, Section, Unchained } from "../model/code.js";
import type { Span } from "../model/edits.js";
import type { Layout } from "../model/layout.js";
import type { Rewrite, TracedEdit } from "../model/rewrite.js";
import { copiesIn, copiesOf, printCode, printLine } from "./lines.js";
import { codeAfter, continuesLine, copyText, hasLineBreak, indentAt, skipTrivia } from "./text.js";

/**
 * Finds the comments in text that is not copied. Such text holds only names, punctuation and strings, so no parser is
 * needed.
 */
const STRING_OR_COMMENT = /(["'`])(?:\\[^]|(?!\1)[^\\])*\1|(\/\/.*|\/\*[^]*?\*\/)/g;

/** The comments in a span that lie outside all of the copied text, and would otherwise be lost. */
function strayComments({ text }: Layout, span: Span, copies: readonly Copy[]): string[] {
  let [rest, done] = ["", span.start];
  for (const { start, end } of copies
    .filter(({ start }) => start >= span.start && start < span.end)
    .sort((a, b) => a.start - b.start)) {
    rest += text.slice(done, start);
    done = Math.max(done, end);
  }
  return Array.from((rest + text.slice(done, span.end)).matchAll(STRING_OR_COMMENT)).flatMap((match) => match[2] ?? []);
}

/** Prints the sections as lines at one indentation. The first line gets none, since it continues the text before it. */
function printSections(
  layout: Layout,
  sections: readonly Section[],
  plan: Unchained,
  indent: string,
  terminator: string,
): string {
  const lineBreak = layout.newline + indent;
  let result = "";
  for (const { start, end, lines } of sections) {
    const body = Math.min(end, skipTrivia(layout, start));
    const gap = copyText(layout, { start, end: body }, indentAt(layout, body), indent);
    const comments = strayComments(layout, { start: body, end }, [...copiesOf(lines), ...copiesIn(plan.value)]);
    const texts = [...comments, ...lines.map((line) => printLine(layout, line, indent, terminator))];
    if (texts.length === 0) result += gap.trimEnd();
    else result += (hasLineBreak(gap) ? gap : gap.trimEnd() + lineBreak) + texts.join(lineBreak);
  }
  return result.trimStart();
}

function printBody(layout: Layout, plan: Unchained, indent: string, terminator: string): string {
  const { sections, guard } = plan;
  if (!guard) return printSections(layout, sections, plan, indent, terminator);
  const inner = indent + layout.indent;
  const first = printSections(layout, sections.slice(0, 1), plan, indent, terminator);
  const block = braced(layout, printSections(layout, sections.slice(1), plan, inner, terminator), indent);
  return `${first && first + layout.newline + indent}${printCode(layout, guard, indent)} ${block}`;
}

const braced = ({ newline, indent }: Layout, body: string, outer: string): string =>
  `{${newline}${outer}${indent}${body}${newline}${outer}}`;

/** Whether the code before a position may lack a semicolon, so that a new line starting with `(` would continue it. */
const followsOpenLine = ({ text }: Layout, position: number): boolean =>
  !/[;{][ \t]*\r?\n?[ \t]*$/.test(text.slice(Math.max(0, position - 80), position));

function printEdits(layout: Layout, plan: Unchained): { start: number; end: number; text: string }[] {
  const { start, end, placement } = plan;
  const indent = indentAt(layout, placement.kind === "before" ? placement.at : start);
  const usual = layout.usesSemicolons ? ";" : "";
  const block = (terminator: string): string =>
    braced(layout, printBody(layout, plan, indent + layout.indent, terminator), indent);
  const guarded = (text: string, at: number): string =>
    continuesLine(text) && followsOpenLine(layout, at) ? `;${text}` : text;
  switch (placement.kind) {
    case "body":
      return [{ start, end, text: block(usual) }];
    case "function":
      return [{ start, end, text: `(() => ${block(usual)})()` }];
    case "before": {
      const { at } = placement;
      const value = printCode(layout, plan.value, indentAt(layout, start));
      const body = printBody(
        layout,
        plan,
        indent,
        continuesLine(at === start ? value : codeAfter(layout, at)) ? ";" : usual,
      );
      const before = body && guarded(body, at) + layout.newline + indent;
      return [
        { start: at, end: at, text: before },
        { start, end, text: value },
      ];
    }
    case "statement": {
      const terminator = placement.hasSemicolon ? ";" : "";
      const body = printBody(layout, plan, indent, terminator);
      const isOneStatement =
        !plan.guard && plan.sections.flatMap(({ lines }) => lines).length === 1 && !hasLineBreak(body);
      if (placement.needsBraces && (!isOneStatement || /^(?:if|const|;)|\/\//.test(body)))
        return [{ start, end, text: block(terminator) }];
      // A line comment at the end would swallow whatever follows on that line.
      const swallows = /\/\/[^\r\n]*$/.test(body) && /^[ \t]*[^\s/]/.test(layout.text.slice(end, end + 80));
      return [
        {
          start,
          end,
          text: (placement.needsBraces ? body : guarded(body, start)) + (swallows ? layout.newline + indent : ""),
        },
      ];
    }
  }
}

export function printStatements(layout: Layout, plan: Unchained): Rewrite {
  const { start, end, steps, subject, origin } = plan;
  const edits = printEdits(layout, plan).map(
    (edit): TracedEdit => ({ ...edit, origins: [{ offset: 0, at: [origin] }] }),
  );
  return { start, end, edits, steps, savedTokens: 0, subject };
}
