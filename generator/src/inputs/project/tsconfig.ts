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
  /** What it includes. Listing them walks the project, so it is done only on demand. */
  files(): readonly string[];
}

/** A file that `extends` names is missing or unreadable, or extends itself; or the text is no JSON object. */
const fatalCodes = new Set([5012, 5083, 5092, 6053, 18000]);

/** Other complaints are about options, which may be those of a newer compiler than ours. */
const isFatal = ({ code }: ts.Diagnostic) => code < 2000 || fatalCodes.has(code);

/** Our compiler drops a `lib` or `target` of a later year than it knows, and `esnext` is the nearest that it has. */
function withKnownYears(system: System): System {
  const known = (quoted: string) => (libNames.includes(quoted.slice(1, -1).toLowerCase()) ? quoted : '"esnext"');
  return { ...system, readFile: (file) => system.readFile(file)?.replace(/"es20\d\d(?:\.[\w.]+)?"/gi, known) };
}

function parse(file: string, actual: System, cwd: string): Tsconfig & { references: string[] } {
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

/** The tsconfig that `given` names, or the nearest one to `near`, a file or a folder, as an editor would choose it. */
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
  const nearest = parse(file, system, cwd);
  const covers = (tsconfig: Tsconfig) => tsconfig.files().some((each) => each === near || each.startsWith(`${near}/`));
  if (nearest.references.length === 0 || near === cwd || covers(nearest)) return nearest;
  // A solution file has no sources of its own, and leaves `paths` to the projects that it references.
  const referenced = nearest.references
    .filter((each) => system.fileExists(each))
    .map((each) => parse(each, system, cwd));
  return referenced.find(covers) ?? nearest;
}
