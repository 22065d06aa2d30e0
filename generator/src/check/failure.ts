import type { LibraryType, Member } from "../model/library.js";
import type { Cause } from "../model/skips.js";

/** A part of the output that has to go for the rest to compile. */
export type Failure = { readonly type: LibraryType; readonly cause: Cause } & (
  | { readonly kind: "type" }
  /** A chain cannot extend its bases' chains. It then declares their steps itself, and nothing is lost. */
  | { readonly kind: "bases" }
  | { readonly kind: "member"; readonly member: Member }
  /** All of a class's extension methods. */
  | { readonly kind: "class" }
  | { readonly kind: "method"; readonly name: string }
);

/** What the check took out of an output, for the user. */
export interface LeftOut extends Cause {
  /** `Type`, `Type.member`, or for extension methods `Class (extension methods)` and `Class.withName`. */
  readonly name: string;
  /** The further entry that lost it, if it is not the main one. */
  readonly entry?: string;
}
