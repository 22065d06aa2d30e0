// Chooses how a declaration file imports a library's names, in forms that work under both bundler and Node resolution.
import { quote } from "fluent-extensions/definitions";
import type { ExportPath, ImportNeeds, Name } from "../model/code.js";
import { capitalise, identifierPart, uncapitalise } from "../name/words.js";

/** One import line: `import type * as library`, or `import type Library` for the default export. */
export interface Import {
  readonly module: string;
  readonly isDefault: boolean;
}

/**
 * Whether a name needs a default import. A CommonJS module's default export does not: it is written `library.default`.
 */
export const isDefaultImport = ({ path, isCommonJsDefault }: ExportPath & ImportNeeds): boolean =>
  path[0] === "default" && !isCommonJsDefault;

export const keyOf = (name: ExportPath & ImportNeeds): string =>
  `${isDefaultImport(name) ? "default" : "*"} ${name.module}`;

export function aliasFor({ module, isDefault }: Import): string {
  const words = identifierPart(module.replace(/^(\.\.?\/)*|\.[cm]?[jt]sx?$/g, "")) || "Library";
  return isDefault ? capitalise(words) : uncapitalise(words);
}

/**
 * Writes a name that follows `typeof` as `import("library").Name`. `typeof library.Name` is not safe: as a value, an
 * imported namespace lacks what is exported with `export type`, and its `default` differs under `nodenext`.
 * A whole module, which has an empty path, is written as `import("library")` everywhere.
 */
export function importTypeOf(name: Name, before: string | Name | undefined): string | undefined {
  if (name.kind !== "export" || name.module === undefined || isDefaultImport(name)) return undefined;
  const followsTypeof = typeof before === "string" && before.endsWith("typeof ");
  if (!followsTypeof && name.path.length > 0) return undefined;
  return [`import(${quote(name.module)})`, ...name.path].join(".");
}
