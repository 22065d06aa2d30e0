import path from "node:path";
import { slashed } from "../../paths.js";
import { isTypedName, runtimeName } from "../files/patterns.js";
import { packageFolderOf } from "../packages/package-json.js";
import { type Project, resolveImport } from "../project/project.js";

/** A `/// <reference>` line that the output needs in order to see its inputs. */
export interface Directive {
  readonly kind: "lib" | "types" | "path";
  readonly value: string;
}

/**
 * A file that an input resolved to. The compiler starts from these files, and the output imports or references them.
 */
export interface Root {
  /** The input that led to this root, as the user wrote it. Messages quote it. */
  readonly input: string;
  /** The file's absolute path, with symbolic links followed. */
  readonly file: string;
  /** The specifier that the output imports, if the file is a module or has a `declare module` block of this name. */
  readonly specifier: string;
  /** The `/// <reference>` line that the output uses in place of an import, if the file is a script. */
  readonly directive: Directive;
  readonly kind: "ambient" | "file" | "lib" | "package";
  /** The folder of the package that holds the declarations. */
  readonly folder?: string;
  /**
   * Set if the user did not name this module, but a package's `exports` or a pattern led to it. A fault in it then only
   * skips it.
   */
  readonly foundBy?: "exports" | "pattern";
}

/**
 * A key that is equal for roots of the same module. An ambient module goes by its name, since one file can declare
 * several.
 */
export const identityOf = ({ kind, specifier, file }: Root): string => (kind === "ambient" ? specifier : file);

/** The root for one of the user's own files, which the output imports by a relative path. */
export function fileRoot(file: string, input: string, { out }: Project): Root {
  const relative = slashed(path.relative(out, file));
  const value = relative.startsWith("../") ? relative : `./${relative}`;
  return { kind: "file", input, file, specifier: runtimeName(value), directive: { kind: "path", value } };
}

/**
 * The root for a bare specifier, or `undefined` if it has no types. The tsconfig's `paths` may lead it to one of the
 * user's files.
 */
export function moduleRoot(specifier: string, input: string, project: Project): Root | undefined {
  const resolved = resolveImport(project, specifier);
  if (!resolved) return undefined;
  const file = resolved.resolvedFileName;
  if (!resolved.isExternalLibraryImport) return { ...fileRoot(file, input, project), specifier };
  if (!isTypedName(file)) return undefined;
  return {
    kind: "package",
    input,
    file,
    specifier,
    folder: packageFolderOf(file),
    directive: { kind: "types", value: specifier },
  };
}
