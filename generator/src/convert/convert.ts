// `autofluent convert`, up to the point where files are written.
import { readFileSync } from "node:fs";
import { ts } from "ts-morph";
import { AutoFluentError, causeOf, isStackOverflow } from "../errors.js";
import { realPath, shown } from "../paths.js";
import { type ConvertOptions, convertToChains, convertToStatements, syntaxErrorOf } from "./convert-project.js";
import type { Conversion, FileResult } from "./model/conversion.js";
import { findFiles } from "./project/find-files.js";
import { groupByTsconfig, openProject } from "./project/open-projects.js";
import { decode } from "./project/stored-text.js";
import { sourceOf } from "./read/source.js";

function read(file: string, cwd: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw new AutoFluentError(`Cannot read ${shown(file, cwd)}: ${causeOf(cause)}.`, { cause });
  }
}

function linesOf(text: string): (position: number) => number {
  const file = ts.createSourceMapSource("", text);
  return (position) => file.getLineAndCharacterOfPosition(position).line + 1;
}

function convertFiles(inputs: readonly string[], given: ConvertOptions): Conversion {
  const cwd = realPath(given.cwd);
  const options = { ...given, cwd };
  const names = findFiles(inputs, cwd);
  const stored = new Map(
    names.map((file) => [file, read(file, cwd)] as const).map(([file, bytes]) => [file, { bytes, ...decode(bytes) }]),
  );
  const texts = new Map(Array.from(stored, ([file, { text }]) => [file, text]));
  const files: FileResult[] = [];
  const [skipped, warnings]: [{ file: string; error: string }[], string[]] = [[], []];
  let parsed = 0;
  for (const group of groupByTsconfig(names, options.tsconfig, cwd)) {
    const project = openProject(group, texts, cwd, () => options.onProgress?.("reading", ++parsed, 0));
    const sources = group.files.flatMap((file) => {
      const source = sourceOf(ts, project.program, file);
      const error = syntaxErrorOf(source, cwd);
      if (error) skipped.push({ file, error });
      return error ? [] : source;
    });
    const result =
      options.with.length > 0
        ? convertToChains(project, sources, options)
        : convertToStatements(project, sources, options);
    warnings.push(...result.warnings);
    for (const [file, { rewrites, left }] of result.files) {
      const original = stored.get(file);
      if (!original) continue;
      const text = result.texts.get(file) ?? original.text;
      const [bytes, lineAt] = [original.encode(text), linesOf(text)];
      if (!bytes) {
        skipped.push({
          file,
          error: `${shown(file, cwd)}: Its encoding lacks a character of the new text. Save it as UTF-8.`,
        });
        continue;
      }
      files.push({
        file,
        before: original,
        after: { text, bytes },
        converted: rewrites.length,
        steps: rewrites.reduce((sum, { steps }) => sum + steps, 0),
        savedTokens: rewrites.reduce((sum, { savedTokens }) => sum + savedTokens, 0),
        left: left.toSorted((a, b) => a.at - b.at).map(({ at, reason }) => ({ line: lineAt(at), reason })),
      });
    }
  }
  return { files, skipped, warnings };
}

/** Converts files, folders and patterns in memory. */
export function convert(inputs: readonly string[], options: ConvertOptions): Conversion {
  try {
    return convertFiles(inputs, options);
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    throw new AutoFluentError(`The code or the imports of ${inputs.join(", ")} nest too deeply to be read.`, { cause });
  }
}
