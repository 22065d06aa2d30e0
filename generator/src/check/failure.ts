import type { LibraryType, Member } from "../model/library.js";
import type { Cause } from "../model/skips.js";

/** A part of the output that must be left out for the rest to compile. */
export type Failure = { readonly type: LibraryType; readonly cause: Cause } & (
  | { readonly kind: "type" }
  /** The type's chain fails to extend its bases' chains. It then declares their steps itself, so no step is lost. */
  | { readonly kind: "bases" }
  | { readonly kind: "member"; readonly member: Member }
  /** All the extension methods of the class must be left out. */
  | { readonly kind: "class" }
  | { readonly kind: "method"; readonly name: string }
);

/** A part that was left out of an output because it did not compile, as it is reported to the user. */
export interface LeftOut extends Cause {
  /**
   * The part's name: `Type` or `Type.member`, and for extension methods `Class (extension methods)` or
   * `Class.withName`.
   */
  readonly name: string;
  /** The name of the entry that the part was left out of, such as `addons`. It is missing for the main entry. */
  readonly entry?: string;
}
