// Types that make the compiler's error say which step to use. `position` is readonly and has no step, so a chain
// declares `[step: Named<"position">]: ReadonlyProperty<"use setPosition">`, and the error for `.position(v)` shows
// that advice. It is an index signature because editors would offer a member as a completion.
export {};
