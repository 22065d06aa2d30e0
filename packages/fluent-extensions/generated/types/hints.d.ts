/** A pattern that matches the text `Name`. The key of an index signature may be a pattern, but not a string literal. */
export type Named<Name extends string> = `${Name}${string}` & `${string}${Name}`;
/**
 * The type of a step that does not exist: calling it is an error that shows `_Advice`. It is empty so that a subclass's
 * chain, where the property is writable and the step is real, stays assignable.
 */
export interface ReadonlyProperty<_Advice> {
}
