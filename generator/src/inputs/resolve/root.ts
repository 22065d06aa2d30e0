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

/** A file that the program starts from, and how the output reaches it. */
export interface Root {
  /** As the user wrote it, for messages. */
  readonly input: string;
  /** Absolute, with symbolic links followed. */
  readonly file: string;
  /** What the output imports, if the file turns out to be a module or to declare one of this name. */
  readonly specifier: string;
  /** What the output references instead, if the file turns out to be a script. */
  readonly directive: Directive;
  readonly kind: "ambient" | "file" | "lib" | "package";
  /** The folder of the package that holds the declarations. */
  readonly folder?: string;
  /** How a module of a package came up, if nobody asked for it by name. A fault in it must not fail the run. */
  readonly foundBy?: "exports" | "pattern";
}

/** What two roots share if they are one module. Modules of `declare module` blocks can share a file. */
export const identityOf = ({ kind, specifier, file }: Root): string => (kind === "ambient" ? specifier : file);

/** One of the user's own files. */
export function fileRoot(file: string, input: string, { out }: Project): Root {
  const relative = slashed(path.relative(out, file));
  const value = relative.startsWith("../") ? relative : `./${relative}`;
  return { kind: "file", input, file, specifier: runtimeName(value), directive: { kind: "path", value } };
}

/** What a bare specifier leads to, if that has types. It may be the user's own file, through a tsconfig's `paths`. */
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
