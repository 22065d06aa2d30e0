import type { Statement } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import type { Override } from "../../model/library.js";
import type { Signature } from "../../model/signature.js";
import type { Cause } from "../../model/skips.js";
import type { ChainedType } from "../chained-type.js";
import type { Scope } from "../text/scope.js";

/** One public property of a type, as each member rule sees it. */
export interface PropertyInfo {
  readonly owner: ChainedType;
  readonly scope: Scope;
  /** The owner's type with `this` still a type parameter, so that a step can put the chained object's type there. */
  readonly instance: ts.Type;
  readonly property: ts.Symbol;
  readonly type: ts.Type;
  /** The property's type, written as an indexed access on the owner: `Mesh["position"]`. */
  readonly code: Code;
  /** The path to the object that has the property: `["position"]` for `o.position.y`. It is empty without `flatten`. */
  readonly receiver: readonly string[];
  /** The owner's direct subclasses and subinterfaces, as far as they get chains. */
  readonly subtypes: readonly ChainedType[];
  /** Whether `optIn` lists the property. That gives a method a step, and vouches that the step does not mislead. */
  readonly optedIn: boolean;
  /** Whether a `flatten` pattern names the property without a `*`. A method then gets a step, whatever it returns. */
  readonly isNamedInFull?: boolean;
  /** The reason that a `deprecate` rule gives for the property, if one matches. */
  readonly deprecation?: string;
  readonly isHook: boolean;
  /** The names from the target's `events` key, if this property is a method such as `on(name: string, handler)`. */
  readonly listedEvents: readonly string[];
}

/** A statement that a member rule proposes for a property, such as `o.name = value`. */
export interface Candidate {
  readonly statement: Statement;
  /** The library's declarations behind the statement. If a base type's step has the same ones, that step is reused. */
  readonly origin: readonly unknown[];
  readonly lowPriority?: boolean;
  readonly isLate?: boolean;
  override?(): Override;
  /** Writes the step's signatures. That is slow, so it is called only if no base type's step can be reused. */
  signatures(): Signature[];
}

/** A member rule returns the statements that it finds for a property, or the reason why it refuses the property. */
export type MemberRule = (info: PropertyInfo) => Candidate[] | Cause;

/** A method, and the type of the object that it is called on. */
export interface Method {
  readonly checker: ts.TypeChecker;
  readonly owner: ts.Type;
  readonly property: ts.Symbol;
}
