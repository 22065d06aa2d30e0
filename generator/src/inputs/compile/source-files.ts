import { ts } from "ts-morph";
import { isLibFile, libSourceFile } from "../files/libs.js";
import type { System } from "../files/system.js";

export type Parse = (file: string, how: ts.ScriptTarget | ts.CreateSourceFileOptions) => ts.SourceFile | undefined;

/** Returns a parser that caches each file for all the programs of a run. It calls `beforeParse` for each new file. */
export function createParser(system: System, beforeParse: (file: string) => void): Parse {
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return (file, how) => {
    if (isLibFile(file)) return libSourceFile(file);
    // The module format is part of the key, because a parsed file stores it and it can differ between two programs.
    const key = `${typeof how === "object" ? how.impliedNodeFormat : ""} ${file}`;
    if (!parsed.has(key)) {
      beforeParse(file);
      const text = system.readFile(file);
      parsed.set(key, text === undefined ? undefined : ts.createSourceFile(file, text, how));
    }
    return parsed.get(key);
  };
}
