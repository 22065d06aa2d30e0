import { ts } from "ts-morph";
import { AutoFluentError, causeOf } from "../../errors.js";
import { realPath, shown, statOf } from "../../paths.js";
import { readText } from "../../text.js";

export type System = ts.ParseConfigHost & ts.ModuleResolutionHost & { directoryExists(folder: string): boolean };

/** Caches a question about a path. The compiler asks about the same file once for each folder that imports it. */
function remembered<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>();
  return (path) => {
    if (!answers.has(path)) answers.set(path, ask(path));
    return answers.get(path) as T;
  };
}

/**
 * The file system that the compiler is given. It decodes files with `readText`, and reports each path that it looks at
 * to `onRead`.
 */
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
      // Only a missing folder is reported. In one that exists, each file that the compiler looks for is reported by
      // itself.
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

/** A position as `file:line`, for a message. */
export function locationOf(file: ts.SourceFile, position: number, cwd: string): string {
  // A path such as `node_modules/.pnpm/a@1/node_modules/a` is shortened to `node_modules/a`.
  const name = shown(file.fileName, cwd).replace(/^.*node_modules\//, "node_modules/");
  return `${name}:${file.text.slice(0, position).split("\n").length}`;
}
