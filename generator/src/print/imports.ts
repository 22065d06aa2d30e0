// How a declaration file reaches a module's exports, in ways that mean the same to a bundler and to Node.
import { quote } from "fluent-extensions/definitions";
import type { ExportPath, ImportNeeds, Name } from "../model/code.js";
import { capitalise, identifierPart, uncapitalise } from "../name/words.js";

/** A module is imported as a namespace, and once more for its default export. */
export interface Import {
  readonly module: string;
  readonly isDefault: boolean;
}

/** The default export of a CommonJS module is named through the namespace, as `library.default`. */
export const isDefaultImport = ({ path, isCommonJsDefault }: ExportPath & ImportNeeds): boolean =>
  path[0] === "default" && !isCommonJsDefault;

export const keyOf = (name: ExportPath & ImportNeeds): string =>
  `${isDefaultImport(name) ? "default" : "*"} ${name.module}`;

export function aliasFor({ module, isDefault }: Import): string {
  const words = identifierPart(module.replace(/^(\.\.?\/)*|\.[cm]?[jt]sx?$/g, "")) || "Library";
  return isDefault ? capitalise(words) : uncapitalise(words);
}

/**
 * A name that follows `typeof`, as `import("library").Name`. As a value, an imported namespace lacks what is exported
 * with `export type`, and under `nodenext` it has the whole of a CommonJS module as its `default`.
 */
export function importTypeOf(name: Name, before: string | Name | undefined): string | undefined {
  if (name.kind !== "export" || name.module === undefined || isDefaultImport(name)) return undefined;
  if (typeof before !== "string" || !before.endsWith("typeof ")) return undefined;
  return [`import(${quote(name.module)})`, ...name.path].join(".");
}
