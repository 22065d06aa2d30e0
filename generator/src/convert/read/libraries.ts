// Finds generated modules, and reads from `steps.json` what their steps do.
import path from "node:path";
import { IDIOMS, type Manifest, readExtensions, readSteps, STAMP, type Statement } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { AutoFluentError, causeOf } from "../../errors.js";
import { realPath, slashed, statOf } from "../../paths.js";
import { readText } from "../../text.js";
import { type Library, pathKey, type Spelling, type Vocabulary } from "../model/library.js";
import type { Compiler } from "./source.js";

const MODULE_FILE = /\/(index|compact|extend)(?:\.d)?\.c?[jt]s$/;

const manifestBeside = (file: string): string => path.posix.join(file, "../steps.json");

export function spellingOf(file: string): Spelling | undefined {
  const name = MODULE_FILE.exec(file)?.[1];
  if (name === undefined || !statOf(manifestBeside(file))) return undefined;
  return name === "extend" ? "extend" : "fluent";
}

function parse(file: string, spelling: Spelling): Vocabulary {
  try {
    const manifest = JSON.parse(readText(file)) as Manifest;
    if (manifest.generator !== STAMP.generator || manifest.format !== STAMP.format)
      throw new Error(`this version of autofluent reads format ${STAMP.format}`);
    const steps = spelling === "extend" ? readExtensions(manifest) : readSteps(manifest);
    if (!steps) throw new Error("it does not list the extension methods");
    return { spelling, steps, dialect: { ...manifest.dialect } };
  } catch (cause) {
    throw new AutoFluentError(`Cannot use ${file}: ${causeOf(cause)}. Generate it again, or update its package.`, {
      cause,
    });
  }
}

const parsed = new Map<string, { stamp: string; vocabulary: Vocabulary }>();

/**
 * Returns the steps of the generated module that `file` implements or declares. `steps.json` is read again whenever it
 * changes, since a linter's process can run for a long time.
 */
export function vocabularyOf(file: string): Vocabulary | undefined {
  const spelling = spellingOf(file);
  if (!spelling) return undefined;
  const manifest = manifestBeside(file);
  const stats = statOf(manifest);
  const [key, stamp] = [`${spelling} ${manifest}`, `${stats?.mtimeMs} ${stats?.size}`];
  if (parsed.get(key)?.stamp !== stamp) parsed.set(key, { stamp, vocabulary: parse(manifest, spelling) });
  return parsed.get(key)?.vocabulary;
}

/** The keys of the member that a statement assigns or calls. For `o.onReady.add(handler)` they end in `add`. */
export function fullPathOf(statement: Statement): readonly string[] {
  const idiom = statement.operation === "subscribe" ? IDIOMS[statement.via] : undefined;
  return idiom?.form === "object" ? [...statement.path, idiom.method] : statement.path;
}

function indexByPath({ steps }: Vocabulary): Library["byPath"] {
  const byPath = new Map<string, NonNullable<ReturnType<Library["byPath"]["get"]>>>();
  for (const [name, step] of steps) {
    for (const key of new Set(step.map((statement) => pathKey(fullPathOf(statement)))))
      byPath.set(key, [...(byPath.get(key) ?? []), [name, step]]);
  }
  return byPath;
}

/**
 * Opens a module that `--with` names. A file's path starts at `cwd`. A package is looked up from the folder `project`
 * first, since the root of a monorepo may lack it.
 */
export function openLibrary(
  ts: Compiler,
  name: string,
  cwd: string,
  given: ts.CompilerOptions,
  project = cwd,
): Library {
  const options = { ...given, module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const resolve = (specifier: string, from = cwd): string | undefined =>
    ts.resolveModuleName(specifier, `${slashed(from)}/importer.mts`, options, ts.sys).resolvedModule?.resolvedFileName;
  const imported =
    name.startsWith(".") || path.isAbsolute(name) ? undefined : (resolve(name, project) ?? resolve(name));
  const found = imported ?? resolve(slashed(path.resolve(cwd, name)));
  if (!found) throw new AutoFluentError(`Cannot find the module ${name}. Install it, or generate it first.`);
  const vocabulary = vocabularyOf(found);
  if (!vocabulary) {
    throw new AutoFluentError(
      `${name} has no steps.json. Name a package of chains, such as three.autofluent, or a generated index.js or extend.js.`,
    );
  }
  return { ...vocabulary, name, types: realPath(found), isLocal: !imported, byPath: indexByPath(vocabulary) };
}

/** Whether a module of extension methods only throws, and works only once the build plugin has compiled its calls. */
export function needsPlugin({ spelling, types }: Library): boolean {
  const code = types.replace(/(?:\.d)?\.ts$/, ".js");
  return spelling === "extend" && statOf(code) !== undefined && /^throw /m.test(readText(code));
}
