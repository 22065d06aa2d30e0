// A chain declares `[step: Named<"position">]: ReadonlyProperty<"use setPosition">`, so that the error for
// `.position(v)` says what to write. Unlike a member, an index signature is not offered in completion.

/** Matches the name. An index signature takes a pattern, and no literal. */
export type Named<Name extends string> = `${Name}${string}` & `${string}${Name}`;

/** It cannot be called. It is empty so that the setter of a type where the property is writable is assignable to it. */
export interface ReadonlyProperty<_Advice> {}
