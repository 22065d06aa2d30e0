// Plans the removal of the imports that no chain needs any more.
import type { ts } from "ts-morph";
import type { Edit, Span } from "../model/edits.js";
import {
  fluentImportsOf,
  type Import,
  importsOf,
  isModuleByFormat,
  isModuleSyntax,
  moduleOf,
  ownEndOf,
} from "../read/imports.js";
import { layoutOf } from "../read/layout.js";
import { spellingOf } from "../read/libraries.js";
import { type Source, spanOf } from "../read/source.js";
import { usesOf } from "../read/variables.js";

/** The span to delete for a statement: its whole line, if nothing else stands on that line. */
function lineOf({ file }: Source, statement: ts.Statement): Span {
  const { text } = file;
  const start = statement.getStart();
  const end = ownEndOf(statement);
  const indent = text.slice(start - file.getLineAndCharacterOfPosition(start).character, start);
  // The blank line after the statement is deleted too, if it would end up at the top or beside another blank line.
  const isAlone = /(?:^|\n[ \t]*\r?\n)$/.test(text.slice(0, start - indent.length));
  const lineBreak = (isAlone ? /^[ \t]*\r?\n(?:[ \t]*\r?\n)?/ : /^[ \t]*\r?\n/).exec(text.slice(end, end + 200));
  return lineBreak && !indent.trim()
    ? { start: start - indent.length, end: end + lineBreak[0].length }
    : { start, end };
}

/**
 * The span to delete for one imported name of several: the name with the comma after it, or before it if it is the
 * last.
 */
function bindingOf({ bindings }: Import, name: ts.Identifier): Span {
  const index = bindings.findIndex((each) => each.name === name);
  const [previous, next, own] = [bindings[index - 1], bindings[index + 1], spanOf(name.parent)];
  return next ? { start: own.start, end: next.getStart() } : { start: previous?.end ?? own.start, end: own.end };
}

export const extendImportsOf = (source: Source): Import[] =>
  importsOf(source).filter(
    (each) => !each.whole && each.bindings.length === 0 && spellingOf(moduleOf(source, each) ?? "") === "extend",
  );

/** Removes each unused `fluent`, and with `withExtend` the imports of extension methods. */
export function removeSpareImports(source: Source, withExtend: boolean): Edit[] {
  const { ts, file } = source;
  const unused = fluentImportsOf(source).filter(({ name }) => usesOf(source, name).length === 0);
  const isAlone = ({ bindings, whole }: Import): boolean => bindings.length + (whole ? 1 : 0) === 1;
  const removed = [...unused.filter(isAlone), ...(withExtend ? extendImportsOf(source) : [])].map(
    ({ statement }) => statement,
  );
  const spans = [
    ...removed.map((statement) => lineOf(source, statement)),
    ...unused.filter((each) => !isAlone(each)).map((each) => bindingOf(each, each.name)),
  ];
  const edits = spans.map((span) => ({ ...span, text: "" }));
  const [first] = removed;
  // A file that loses its last import would turn into a script, whose variables are global.
  const staysModule =
    isModuleByFormat(source) || file.statements.some((each) => !removed.includes(each) && isModuleSyntax(source, each));
  if (!first || !ts.isImportDeclaration(first) || staysModule) return edits;
  return [{ ...spanOf(first), text: layoutOf(source).usesSemicolons ? "export {};" : "export {}" }, ...edits.slice(1)];
}
