// Types that make the compiler's error say which step to use. `position` is readonly and has no step, so a chain
// declares `[step: Named<"position">]: ReadonlyProperty<"use setPosition">`, and the error for `.position(v)` shows
// that advice. It is an index signature because editors would offer a member as a completion.

/** A pattern that matches the text `Name`. The key of an index signature may be a pattern, but not a string literal. */
export type Named<Name extends string> = `${Name}${string}` & `${string}${Name}`;

/**
 * The type of a step that does not exist: calling it is an error that shows `_Advice`. It is empty so that a subclass's
 * chain, where the property is writable and the step is real, stays assignable.
 */
export interface ReadonlyProperty<_Advice> {}
