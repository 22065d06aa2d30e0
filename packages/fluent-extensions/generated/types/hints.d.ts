/** Matches the name. An index signature takes a pattern, and no literal. */
export type Named<Name extends string> = `${Name}${string}` & `${string}${Name}`;
/** It cannot be called. It is empty so that the setter of a type where the property is writable is assignable to it. */
export interface ReadonlyProperty<_Advice> {
}
