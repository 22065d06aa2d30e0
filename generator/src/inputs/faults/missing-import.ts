// Works out why an import has no types, and who can mend that. The advice names a package to install only if a
// package.json asks for it, since an alias such as `components/Button` looks just like the name of a public package.
import { isBuiltin } from "node:module";
import path from "node:path";
import type { ts } from "ts-morph";
import { ancestors, findPackage } from "../../paths.js";
import type { Reference } from "../compile/compile.js";
import {
  installTypes,
  isOptional,
  isRequired,
  lists,
  packageFolderOf,
  packageNameOf,
  readPackageJson,
  typesPackageOf,
} from "../packages/package-json.js";
import { PLUG_AND_PLAY, usesPlugAndPlay } from "../packages/plug-n-play.js";
import { foldersOf } from "../packages/subpaths.js";
import { workspaceAdvice } from "../packages/workspace.js";
import { aliasAdvice } from "../project/aliases.js";
import type { Project } from "../project/project.js";

export interface Diagnosis {
  /** What to tell the user about the missing import, in whole sentences. The text may be empty. */
  readonly advice: string;
  /** Whether the import is a mistake in a library, such as a path to a file that it did not publish. */
  readonly isDangling?: boolean;
}

const DANGLING = { advice: "The fault is the library's, and affects only what uses this import.", isDangling: true };

/** The advice for an import of a package that is installed, but has no types for this specifier. */
function untypedAdvice(specifier: string, from: string): string {
  const name = packageNameOf(specifier);
  const bringsTypes = (folder: string): boolean => {
    const { types, typings, exports } = readPackageJson(folder);
    return Boolean(types ?? typings) || /\.d\.[cm]?ts"/.test(JSON.stringify(exports ?? ""));
  };
  return foldersOf(name, from).some(bringsTypes)
    ? `The installed version of ${name} has no declarations for this module.`
    : installTypes(name);
}

function inOwnFile(specifier: string, from: string): string {
  const name = packageNameOf(specifier);
  const manifests = [...ancestors(from)].map(readPackageJson);
  const listed = [name, typesPackageOf(name)].find(
    (each) => manifests.some((manifest) => lists(manifest, each)) && !findPackage(each, from),
  );
  if (listed) return `Your package.json lists ${listed}, which is not installed. Install the project's dependencies.`;
  if (foldersOf(name, from).length > 0) return untypedAdvice(specifier, from);
  return "It is neither among the project's dependencies nor in the tsconfig's paths.";
}

function inLibrary(specifier: string, file: string): Diagnosis {
  const [name, from] = [packageNameOf(specifier), path.dirname(file)];
  const manifest = readPackageJson(packageFolderOf(file));
  const absent = [name, typesPackageOf(name)].filter((each) => !findPackage(each, from));
  const required = absent.find((each) => isRequired(manifest, each));
  if (required) return { advice: `${manifest.name ?? "The library"} depends on ${required}, which is not installed.` };
  if (foldersOf(name, from).length > 0) return { advice: untypedAdvice(specifier, from), isDangling: true };
  // A development dependency may be a private package of the library's authors, unless it is under `@types`.
  if (lists(manifest, typesPackageOf(name))) return { advice: installTypes(name), isDangling: true };
  if (isOptional(manifest, name))
    return { advice: `It is an optional dependency, and not installed.`, isDangling: true };
  return DANGLING;
}

export function diagnoseImport(
  { kind, text }: Reference,
  { fileName }: ts.SourceFile,
  isOwnFile: boolean,
  project: Project,
): Diagnosis {
  const from = path.dirname(fileName);
  if (kind === "path" || /^[./]/.test(text)) return isOwnFile ? { advice: "" } : DANGLING;
  const alias = isOwnFile && aliasAdvice(text, project.resolutionFor(fileName).options);
  if (alias) return { advice: alias };
  if (text.startsWith("#")) return isOwnFile ? { advice: "Check the imports field of package.json." } : DANGLING;
  if (usesPlugAndPlay(from)) return { advice: PLUG_AND_PLAY };
  if (isBuiltin(text) || /^node(?::|$)/.test(text)) return { advice: installTypes("node") };
  const ofWorkspace = workspaceAdvice(text, from, project.cwd);
  if (ofWorkspace) return { advice: ofWorkspace };
  return isOwnFile ? { advice: inOwnFile(text, from) } : inLibrary(text, fileName);
}
