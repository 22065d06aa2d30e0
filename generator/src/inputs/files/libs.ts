import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ts } from "ts-morph";
import { readText } from "../../text.js";

/** The program sees the compiler's own declarations in this made-up folder, wherever they are installed. */
export const libFolder = "/node_modules/typescript/lib";

export const libFileName = (name: string): string => `lib.${name}.d.ts`;

// The same on every machine, so that the output is too. TypeScript 5.9 has all of these.
export const languageLibs = ["es2024", "esnext.disposable"].map(libFileName);
export const domLibs = ["dom", "dom.iterable", "dom.asynciterable"].map(libFileName);

// They come from `typescript`, because the copies inside ts-morph lack many doc comments and `@deprecated` tags.
const installed = path.join(path.dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "lib");

export const libNames: readonly string[] = readdirSync(installed).flatMap(
  (file) => /^lib\.(.+)\.d\.ts$/.exec(file)?.[1] ?? [],
);

const files = new Set(libNames.map((name) => `${libFolder}/${libFileName(name)}`));
const parsed = new Map<string, ts.SourceFile>();

export const isLibFile = (file: string): boolean => files.has(file);

/** Parsed once in a process: these files outweigh most inputs, and they never change. */
export function libSourceFile(file: string): ts.SourceFile | undefined {
  if (isLibFile(file) && !parsed.has(file)) {
    const text = readText(path.join(installed, path.basename(file)));
    parsed.set(file, ts.createSourceFile(file, text, ts.ScriptTarget.ESNext));
  }
  return parsed.get(file);
}

/** Whether a file declares the language's own built-ins, as the DOM's does not. */
export const isLanguageFile = ({ fileName }: ts.SourceFile): boolean =>
  isLibFile(fileName) && /\/lib\.(?:es|decorators)[^/]*$/.test(fileName);
