import type { CanWrite, Same } from "./members.js";
/**
 * Whether `T` is `Type` itself, and not another type with the same members: a `<p>` is no `HTMLDivElement`. The test is
 * quick, because the compiler reduces `T | Type` to `Type` only if the two are one type.
 */
export type Is<T, Type> = Same<T | Type, Type> extends true ? (IsAny<Type> extends true ? false : true) : false;
/** Whether a type is `any`. A type that the installed version of the library lacks is `any` too. */
export type IsAny<Type> = [0] extends [1 & Type] ? true : false;
/** Matches the type of an object literal and a mapped type, but not a class or an interface. */
export type Plain = Record<string, unknown>;
/**
 * `T` without its private members. A `Readonly<Mesh>`, or a `Mesh` from a second copy of the library, is assignable to
 * `Public<Mesh>` but not to `Mesh`.
 */
export type Public<T> = {
    [K in keyof T]: T[K];
};
/**
 * What stays of a property's type when a mapped type rewrites it at every depth: its keys and its methods. An array, a
 * set or a map does not keep its methods' types, since they mention the rewritten items.
 */
type Outline<Value> = Value extends Function ? Value : Value extends readonly unknown[] ? readonly unknown[] : Value extends {
    has: Function;
} ? {
    [K in keyof Value]: unknown;
} : {
    [K in keyof Value]: Value[K] extends Function ? Value[K] : unknown;
};
/**
 * Matches `Type` as Vue's `ref(value).value` gives it back: with the same methods, but no private members at any depth.
 */
type Unwrapped<Type> = {
    [K in keyof Type]: unknown extends Type[K] ? unknown : Outline<Type[K]>;
};
/**
 * Whether `T` is a `Type`, private members aside. A chain whose steps spell out the parameters of the type's methods
 * needs this test, since those steps are right only for an object with the same methods.
 */
export type Fits<T, Type, Writable = never> = [T] extends [Type] ? CanWrite<T, Writable> : [T] extends [[T] extends [Plain] ? Unwrapped<Type> : Public<Type>] ? CanWrite<T, Writable> : false;
/**
 * `Fits`, for a `Type` that has the same keys as its `Base`. It is false if `Base` is itself assignable to `Type`,
 * because the test could then not tell the two apart.
 */
export type Narrows<T, Type, Base> = [Base] extends [Type] ? false : Fits<T, Type>;
export {};
