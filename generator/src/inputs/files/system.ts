import { ts } from "ts-morph";
import { AutoFluentError, causeOf } from "../../errors.js";
import { realPath, shown, statOf } from "../../paths.js";
import { readText } from "../../text.js";

export type System = ts.ParseConfigHost & ts.ModuleResolutionHost & { directoryExists(folder: string): boolean };

/** The compiler asks about a file once for each folder that imports it. */
function remembered<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>();
  return (path) => {
    if (!answers.has(path)) answers.set(path, ask(path));
    return answers.get(path) as T;
  };
}

/** The file system as the compiler sees it: every file decoded the same way, and every look reported. */
export function createSystem(cwd: string, onRead?: (path: string) => void): System {
  const isFile = remembered((file) => {
    onRead?.(file);
    return statOf(file)?.isFile() ?? false;
  });
  const isFolder = remembered((folder) => statOf(folder)?.isDirectory() ?? false);
  return {
    useCaseSensitiveFileNames: true,
    getCurrentDirectory: () => cwd,
    realpath: remembered(realPath),
    fileExists: isFile,
    directoryExists(folder) {
      const exists = isFolder(folder);
      // What matters in a folder that is there is reported file by file.
      if (!exists) onRead?.(folder);
      return exists;
    },
    readFile(file) {
      try {
        return isFile(file) ? readText(file) : undefined;
      } catch (error) {
        throw new AutoFluentError(`Cannot read ${shown(file, cwd)}: ${causeOf(error)}.`, { cause: error });
      }
    },
    getDirectories(folder) {
      onRead?.(folder);
      return ts.sys.getDirectories(folder);
    },
    readDirectory: (...args) => ts.sys.readDirectory(...args),
  };
}

/** `file:line`, for a message. */
export function locationOf(file: ts.SourceFile, position: number, cwd: string): string {
  // A package manager's store makes the real path long, and says nothing that the package's own path does not.
  const name = shown(file.fileName, cwd).replace(/^.*node_modules\//, "node_modules/");
  return `${name}:${file.text.slice(0, position).split("\n").length}`;
}
