import type { ts } from "ts-morph";
import { libFileName, libFolder } from "../files/libs.js";
import type { System } from "../files/system.js";
import type { Parse } from "./source-files.js";

/** A compiler host that writes no files, and that treats file names as case-sensitive on every system. */
export function createHost(
  system: System,
  cwd: string,
  parse: Parse,
  cache: ts.ModuleResolutionCache,
): ts.CompilerHost {
  return {
    ...system,
    readDirectory: undefined,
    getSourceFile: parse,
    getCurrentDirectory: () => cwd,
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    getDefaultLibLocation: () => libFolder,
    getDefaultLibFileName: () => `${libFolder}/${libFileName("es5")}`,
    writeFile: () => {},
    getModuleResolutionCache: () => cache,
  };
}
