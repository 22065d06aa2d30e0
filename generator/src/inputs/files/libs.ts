import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ts } from "ts-morph";
import { readText } from "../../text.js";

/**
 * A virtual folder for the compiler's `lib.*.d.ts` files, so that their paths do not depend on where TypeScript is
 * installed.
 */
export const libFolder = "/node_modules/typescript/lib";

export const libFileName = (name: string): string => `lib.${name}.d.ts`;

// The default libraries are fixed, so that the output is the same on every machine. TypeScript 5.9 has all of them.
export const languageLibs = ["es2024", "esnext.disposable"].map(libFileName);
export const domLibs = ["dom", "dom.iterable", "dom.asynciterable"].map(libFileName);

// The library files are read from the `typescript` package, because ts-morph's copies lack many doc comments and
// `@deprecated` tags.
const installed = path.join(path.dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "lib");

export const libNames: readonly string[] = readdirSync(installed).flatMap(
  (file) => /^lib\.(.+)\.d\.ts$/.exec(file)?.[1] ?? [],
);

const files = new Set(libNames.map((name) => `${libFolder}/${libFileName(name)}`));
const parsed = new Map<string, ts.SourceFile>();

export const isLibFile = (file: string): boolean => files.has(file);

/**
 * A parsed compiler library. Each is parsed once in a process, since they are larger than most inputs and never change.
 */
export function libSourceFile(file: string): ts.SourceFile | undefined {
  if (isLibFile(file) && !parsed.has(file)) {
    const text = readText(path.join(installed, path.basename(file)));
    parsed.set(file, ts.createSourceFile(file, text, ts.ScriptTarget.ESNext));
  }
  return parsed.get(file);
}

/** Whether a file declares ECMAScript's built-ins, as `lib.es2015.core.d.ts` does and `lib.dom.d.ts` does not. */
export const isLanguageFile = ({ fileName }: ts.SourceFile): boolean =>
  isLibFile(fileName) && /\/lib\.(?:es|decorators)[^/]*$/.test(fileName);
