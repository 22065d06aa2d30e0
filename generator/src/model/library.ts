// What the reading stage finds, as plain data. Nothing here has a chain name yet.
import type { Dialect } from "fluent-extensions/runtime";
import { type Code, hasParameters, substitute } from "./code.js";
import type { Family } from "./extend/family.js";
import type { Route } from "./manifest.js";

export type Statement =
  { readonly kind: "assign" | "call" | "set"; readonly member: string } | ({ readonly kind: "event" } & Route);

export interface Signature {
  /** Type parameters and parameters, as in `<K>(key: K)`. */
  readonly code: Code;
  /** The same with the upstream type written out, where `code` only points to it. */
  readonly resolved?: Code;
  /** Whether `code` takes all its types from the object, and so is right for any that has the member. */
  readonly fitsAnyObject?: boolean;
  readonly deprecated: boolean;
  /** Upstream's doc comment, if the target asks for docs. */
  readonly docs?: string;
}

export interface Member {
  readonly statement: Statement;
  readonly signatures: readonly Signature[];
  /** The type whose member the docs link to. */
  readonly owner?: Code;
}

export interface Skip {
  readonly member: string;
  readonly reason: string;
}

export interface TypeParameter {
  readonly name: string;
  readonly constraint?: Code;
  readonly default?: Code;
}

export interface Base {
  readonly type: LibraryType;
  /** Each is safe to use as an operand. */
  readonly typeArguments: readonly Code[];
}

export interface LibraryType {
  /** The name that users know: `["shapes", "Circle"]`, or `["Widget", "options"]` for a type that has none. */
  readonly path: readonly string[];
  /** The module that exports the type, or that exports the type through which it is reached. */
  readonly module?: string;
  readonly exported: boolean;
  /** Whether `code` names a class, and so a value too. */
  readonly isClass: boolean;
  /** Whether this is only another name for its base, or for one instance of it. */
  readonly isAlias: boolean;
  /** How to write the type, before its type arguments. */
  readonly code: Code;
  readonly typeParameters: readonly TypeParameter[];
  /** The nearest ancestors that have chains. */
  readonly bases: readonly Base[];
  /** `keyof` the type, without symbols and index signatures. */
  readonly keys: ReadonlySet<string>;
  /** The private and protected members, which the running code sees all the same. */
  readonly hiddenKeys: ReadonlySet<string>;
  /** Inherited ones included. */
  readonly members: readonly Member[];
  readonly skipped: readonly Skip[];
}

export interface Library {
  /** A type comes after its bases. */
  readonly types: readonly LibraryType[];
  /** The module whose types keep their plain names when several modules share one. */
  readonly rootModule?: string;
  readonly skippedTypes: readonly Skip[];
  readonly dialect: Dialect;
  /** Read only for a target that asks for extension methods. */
  readonly family?: Family;
  readonly directives: readonly { readonly kind: string; readonly value: string }[];
}

/** A base's member as a derived type sees it. */
export function inherit(member: Member, typeArguments: readonly Code[]): Member {
  if (!member.signatures.some(({ code, resolved = "" }) => hasParameters(code) || hasParameters(resolved)))
    return member;
  const signatures = member.signatures.map((signature) => ({
    ...signature,
    code: substitute(signature.code, typeArguments),
    ...(signature.resolved && { resolved: substitute(signature.resolved, typeArguments) }),
  }));
  return { ...member, signatures };
}
