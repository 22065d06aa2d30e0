import type { CanWrite, Same } from "./members.js";
/**
 * Whether `T` is the very type, and not just one with the same members: a `<p>` is no `HTMLDivElement`.
 * The compiler collapses `T | Type` only in that case, and otherwise sees at once that a union is not `Type`.
 */
export type Is<T, Type> = Same<T | Type, Type> extends true ? (IsAny<Type> extends true ? false : true) : false;
/** Whether a type is `any`, as is one that the installed version of the library lacks. */
export type IsAny<Type> = [0] extends [1 & Type] ? true : false;
/** Takes object literals and mapped types, and no instance of a class or an interface. */
export type Plain = Record<string, unknown>;
/** A class without its private members, which `Readonly<T>` and a second copy of the library do not share. */
export type Public<T> = {
    [K in keyof T]: T[K];
};
/** What is left of a property's type after a deep mapping. A collection's methods change with its items. */
type Outline<Value> = Value extends Function ? Value : Value extends readonly unknown[] ? readonly unknown[] : Value extends {
    has: Function;
} ? {
    [K in keyof Value]: unknown;
} : {
    [K in keyof Value]: Value[K] extends Function ? Value[K] : unknown;
};
/** A type as Vue's `ref()` hands it back: no private members at any depth, and the same methods. */
type Unwrapped<Type> = {
    [K in keyof Type]: unknown extends Type[K] ? unknown : Outline<Type[K]>;
};
/** For a chain whose steps spell out parameters. Those are right only if the object has the type's methods. */
export type Fits<T, Type, Writable = never> = [T] extends [Type] ? CanWrite<T, Writable> : [T] extends [[T] extends [Plain] ? Unwrapped<Type> : Public<Type>] ? CanWrite<T, Writable> : false;
/** `Fits`, for a type with the keys of its `Base`. If the base would pass too, passing does not make `T` a `Type`. */
export type Narrows<T, Type, Base> = [Base] extends [Type] ? false : Fits<T, Type>;
export {};
