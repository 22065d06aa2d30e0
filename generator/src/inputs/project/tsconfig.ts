import path from "node:path";
import { ts } from "ts-morph";
import { AutoFluentError } from "../../errors.js";
import { ancestors, realPath, shown, slashed } from "../../paths.js";
import { libNames } from "../files/libs.js";
import { locationOf, type System } from "../files/system.js";

export interface Tsconfig {
  readonly file: string;
  readonly options: ts.CompilerOptions;
  /** The folders that its `include` patterns start from. */
  readonly folders: readonly string[];
  /** The tsconfig files of the projects in its `references`. */
  readonly references: readonly string[];
  /** The files that the tsconfig includes. Listing them walks the whole project, so it is done only on demand. */
  files(): readonly string[];
}

/**
 * The codes of errors that make a tsconfig unusable: it is no JSON object, or its `extends` is missing, unreadable or
 * circular.
 */
const fatalCodes = new Set([5012, 5083, 5092, 6053, 18000]);

/**
 * Syntax errors, whose codes are below 2000, are fatal too. Errors about options are not, as the project's compiler may
 * be newer.
 */
const isFatal = ({ code }: ts.Diagnostic) => code < 2000 || fatalCodes.has(code);

/**
 * Reads a `lib` or `target` that is too new for our compiler, such as `es2030`, as `esnext`. The compiler would
 * otherwise drop it.
 */
function withKnownYears(system: System): System {
  const known = (quoted: string) => (libNames.includes(quoted.slice(1, -1).toLowerCase()) ? quoted : '"esnext"');
  return { ...system, readFile: (file) => system.readFile(file)?.replace(/"es20\d\d(?:\.[\w.]+)?"/gi, known) };
}

export function parseTsconfig(file: string, actual: System, cwd: string): Tsconfig {
  const system = withKnownYears(actual);
  const text = system.readFile(file);
  if (text === undefined) throw new AutoFluentError(`Cannot find the tsconfig ${shown(file, cwd)}.`);
  const parseWith = (host: ts.ParseConfigHost) =>
    ts.parseJsonSourceFileConfigFileContent(ts.parseJsonText(file, text), host, path.dirname(file), undefined, file);
  const parsed = parseWith({ ...system, readDirectory: () => [] });
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(isFatal);
  if (fault) {
    const location = fault.file ? locationOf(fault.file, fault.start ?? 0, cwd) : shown(file, cwd);
    throw new AutoFluentError(`Cannot read ${location}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`);
  }
  if (JSON.stringify(parsed.options).includes("\uFFFD")) {
    throw new AutoFluentError(`${shown(file, cwd)}, or a file that it extends, is not UTF-8 text. Save it as UTF-8.`);
  }
  let files: string[] | undefined;
  return {
    file,
    options: parsed.options,
    folders: Object.keys(parsed.wildcardDirectories ?? {}),
    references: parsed.projectReferences?.map((reference) => ts.resolveProjectReferencePath(reference)) ?? [],
    files: () => (files ??= parseWith(system).fileNames.map(realPath)),
  };
}

/**
 * Loads the tsconfig that `given` names. Without one, it loads the tsconfig that an editor would use for the file or
 * folder `near`.
 */
export function loadTsconfig(
  given: string | undefined,
  near: string,
  system: System,
  cwd: string,
): Tsconfig | undefined {
  const file =
    given === undefined
      ? [...ancestors(near)]
          .flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => path.posix.join(folder, name)))
          .find((candidate) => system.fileExists(candidate))
      : slashed(path.resolve(cwd, given));
  if (file === undefined) return undefined;
  const nearest = parseTsconfig(file, system, cwd);
  const covers = (tsconfig: Tsconfig) => tsconfig.files().some((each) => each === near || each.startsWith(`${near}/`));
  if (nearest.references.length === 0 || near === cwd || covers(nearest)) return nearest;
  // A tsconfig may only list `references`, as Vite's does. The settings are then in the referenced project that
  // includes the input.
  const referenced = nearest.references
    .filter((each) => system.fileExists(each))
    .map((each) => parseTsconfig(each, system, cwd));
  return referenced.find(covers) ?? nearest;
}
