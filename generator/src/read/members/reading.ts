import type { ts } from "ts-morph";
import type { Code } from "../../model/code.js";
import type { Signature, Statement } from "../../model/library.js";
import type { Scope } from "../text/scope.js";
import type { Subject } from "../types/subject.js";

/** One public property of a subject, as each member rule sees it. */
export interface Site {
  readonly subject: Subject;
  readonly scope: Scope;
  /** The subject with `this` left open, so that `this` in its members can become the chained object's type. */
  readonly instance: ts.Type;
  readonly property: ts.Symbol;
  readonly type: ts.Type;
  /** The property's type, written as a way through the subject. */
  readonly code: Code;
  readonly optedIn: boolean;
}

/** A statement that a property allows. */
export interface Finding {
  readonly statement: Statement;
  /** The upstream declarations behind it. If a base has a member with the same ones, this one is inherited. */
  readonly origin: readonly unknown[];
  /** Writing types is the slow part, so it is put off until the member is known to be new. */
  signatures(): Signature[];
}

/** A rule gives what it finds, or the reason why this property gets nothing from it. */
export type MemberRule = (site: Site) => Finding[] | string;
