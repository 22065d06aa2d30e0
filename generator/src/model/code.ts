// `Code` is TypeScript text with placeholders where names go. The printer fills them in last, when it knows every name
// in the output and can avoid clashes.
import { isIdentifier, quote } from "fluent-extensions/definitions";

/** Where a type or value is exported: `{ module: "three", path: ["Mesh"] }`. A global has no `module`. */
export interface ExportPath {
  readonly module?: string;
  readonly path: readonly string[];
}

/** What the output must do, besides importing a name's module, for the name to resolve under every `module` setting. */
export interface ImportNeeds {
  /** A module that must be imported too, because it declares this global or adds this name to another module. */
  readonly declaredBy?: string;
  /**
   * Whether the name is under `exports.default` of a CommonJS module. Node's default import gives all of `exports`, so
   * the output has to write `.default` there.
   */
  readonly isCommonJsDefault?: true;
}

export type Name =
  | ({ readonly kind: "export" } & ExportPath & ImportNeeds)
  /** A type of `fluent-extensions/runtime`. */
  | { readonly kind: "core"; readonly name: string }
  /** A type that the output declares itself (see `Library.copies`). The report shows its `original` name, if any. */
  | { readonly kind: "copy"; readonly name: string; readonly original?: ExportPath }
  /**
   * The chained object's type. `inLiteral` marks a use inside `{ ... }`, where extension methods cannot write `this`.
   */
  | { readonly kind: "self"; readonly inLiteral?: true }
  /** An object type whose property `key`, such as `currentTarget`, holds the chained object. */
  | { readonly kind: "sender"; readonly key: string }
  /** A type parameter of the library's class or interface, by its position. */
  | { readonly kind: "parameter"; readonly index: number }
  /** A type parameter that the code itself declares, such as the `K` of a generic method. */
  | { readonly kind: "local"; readonly name: string };

export interface Code {
  readonly parts: readonly (string | Name)[];
  /** A string that is equal for equal code, by which code is compared and sorted. */
  readonly id: string;
}

export const symbol = (name: Name): Code => ({ parts: [name], id: `\0${JSON.stringify(name)}\0` });
export const SELF = symbol({ kind: "self" });
export const core = (name: string): Code => symbol({ kind: "core", name });
export const global = (name: string): Code => symbol({ kind: "export", path: [name] });

interface Draft {
  readonly parts: (string | Name)[];
  id: string;
}

/** Adds an item to a draft. Building `id` with `+` is cheap, as engines join the strings only if the result is read. */
function append(draft: Draft, item: Code | string): void {
  draft.id += typeof item === "string" ? item : item.id;
  // This is a loop because `push(...parts)` would overflow the stack for a very large type.
  if (typeof item !== "string") for (const part of item.parts) draft.parts.push(part);
  else if (item) draft.parts.push(item);
}

export function join(items: readonly (Code | string)[], separator = ""): Code {
  const draft: Draft = { parts: [], id: "" };
  items.forEach((item, index) => {
    if (index > 0) append(draft, separator);
    append(draft, item);
  });
  return draft;
}

export function code(texts: TemplateStringsArray, ...values: readonly (Code | string)[]): Code {
  const draft: Draft = { parts: [], id: "" };
  for (let index = 0; index < texts.length; index++) {
    append(draft, texts[index] ?? "");
    append(draft, values[index] ?? "");
  }
  return draft;
}

export const namesIn = (codes: readonly Code[]): Name[] =>
  codes.flatMap(({ parts }) => parts.filter((part) => typeof part !== "string"));

/** Replaces each name with the code that `replace` returns for it. A name stays if `replace` returns nothing. */
export const replaceNames = ({ parts }: Code, replace: (name: Name) => Code | undefined): Code =>
  join(parts.map((part) => (typeof part === "string" ? part : (replace(part) ?? symbol(part)))));

/** Whether code mentions a type parameter of the library's class or interface, at position `from` or later. */
export const hasParameters = ({ parts }: Code, from = 0): boolean =>
  parts.some((part) => typeof part !== "string" && part.kind === "parameter" && part.index >= from);

/** Replaces the type parameters of the library's class or interface with type arguments. */
export const substitute = (text: Code, typeArguments: readonly Code[]): Code =>
  replaceNames(text, (name) => (name.kind === "parameter" ? (typeArguments[name.index] ?? code`unknown`) : undefined));

export const withArguments = (name: Code | string, typeArguments: readonly (Code | string)[]): Code =>
  typeArguments.length > 0 ? code`${name}<${join(typeArguments, ", ")}>` : join([name]);

/** Writes a generic type with `any` for each type argument, which matches all its instances: `Mesh<any, any>`. */
export const withAny = (type: { readonly code: Code; readonly typeParameters: readonly unknown[] }): Code =>
  withArguments(
    type.code,
    type.typeParameters.map(() => "any"),
  );

/** Wraps members in braces to make an object type, and marks each use of the chained object's type as `inLiteral`. */
export const typeLiteral = (members: Code): Code =>
  code`{ ${replaceNames(members, ({ kind }) => (kind === "self" ? symbol({ kind, inLiteral: true }) : undefined))} }`;

/** Writes a member's name, in quotes if it needs them. `new` does, or it would start a construct signature. */
export const memberName = (name: string): string => (isIdentifier(name) && name !== "new" ? name : quote(name));

/** Orders text the same way in every locale. */
export const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
