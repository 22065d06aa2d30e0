import { getLibFiles, libFolderInMemoryPath } from "@ts-morph/common";
import { ts } from "ts-morph";

/** The compiler's own declarations come with ts-morph, in memory, under this made-up folder. */
export const libFolder: string = libFolderInMemoryPath;

/** The same on every machine, so that the output is too. TypeScript 5.9 has all of these. */
export const defaultLibs = ["es2024", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"];

const texts = new Map(getLibFiles().map(({ fileName, text }) => [`${libFolder}/${fileName}`, text]));
const parsed = new Map<string, ts.SourceFile>();

export const libFileName = (name: string): string => `lib.${name}.d.ts`;

export const libNames = (): string[] =>
  [...texts.keys()].flatMap((file) => /\/lib\.(.+)\.d\.ts$/.exec(file)?.[1] ?? []);

export const isLibFile = (file: string): boolean => texts.has(file);

/** Parsed once in a process: these files outweigh most inputs, and they never change. */
export function libSourceFile(file: string): ts.SourceFile | undefined {
  const text = texts.get(file);
  if (text !== undefined && !parsed.has(file))
    parsed.set(file, ts.createSourceFile(file, text, ts.ScriptTarget.ESNext));
  return parsed.get(file);
}
