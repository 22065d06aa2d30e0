// A chain declares `[step: Named<"position">]: ReadonlyProperty<"use setPosition">`, so that the error for
// `.position(v)` says what to write. Unlike a member, an index signature is not offered in completion.
export {};
