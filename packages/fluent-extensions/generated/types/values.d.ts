import type { Accepted, Assignable, IsWritable, KeysOfAny } from "./members.js";
/**
 * A generated setter knows a property's write type, which no type operator can reach. An extended class has `$set` and
 * `$in` among its keys, and their parameters are made from this very type.
 */
type SetterArgument<C, K> = K extends "$in" | "$set" ? never : K extends keyof C ? C[K] extends (value: infer V) => unknown ? V : never : never;
type Writable<T, C> = {
    [K in keyof T as IsWritable<T, K> extends true ? K : never]?: Assignable<T, K> | SetterArgument<C, K>;
};
/** Refuses the keys that only some members of a union have. */
type SharedOnly<T> = {
    [K in Exclude<KeysOfAny<T>, keyof T>]?: never;
};
type ValuesBox<T, C, Whole = T> = T extends unknown ? {
    values: [Whole] extends [T] ? Writable<T, C> : Writable<T, C> & SharedOnly<Whole>;
} : never;
/** Any of the writable properties of `T`, which is chained by `C`. */
type Values<T, C> = ValuesBox<T, C>["values"];
type Defined<V> = undefined extends V ? unknown : {} | null;
/** What a property that cannot be assigned takes. Nothing is one, and the compiler's message shows the name. */
export interface ReadonlyProperty<K> {
    readonly $$readonly: K;
}
type Complaint<T, K> = `${K extends string | number ? K : "a symbol"} is ${K extends KeysOfAny<T> ? "readonly" : "not a property"}`;
/**
 * A property that is sure to be missing, for each key of `V` that cannot be assigned. It catches what the compiler's
 * check of an object literal does not: the keys of a variable, and values of type `any`.
 */
type Complaints<T, V, Allowed> = {
    [K in keyof V as K extends Allowed ? never : [Required<V>[K]] extends [never] ? never : Complaint<T, K>]-?: never;
};
type AssignedBox<T, C, V> = T extends unknown ? {
    values: {
        [K in keyof V as K extends KeysOfAny<T> ? K : never]: K extends keyof Writable<T, C> ? Defined<Accepted<T, K> | SetterArgument<C, K>> : ReadonlyProperty<K>;
    } & Complaints<T, V, keyof Writable<T, C>>;
} : never;
/** Refuses what optional keys let through: a stray `undefined`, and a variable with keys that cannot be assigned. */
type Assigned<T, C, V> = AssignedBox<T, C, V>["values"];
/** Only `any` takes both branches. The usual `0 extends 1 & T` is simplified away where `T extends string`. */
export type IsAny<T> = boolean extends (T extends never ? true : false) ? true : false;
/**
 * `Result`, as the type of a parameter from whose argument `Given` is inferred. To compare two chains, the compiler puts
 * `any` for `Given`. The parameter is then `any` too, so that a subclass's chain passes for that of its base.
 */
export type Inferring<Given, Result> = IsAny<Given> extends true ? Given : NoInfer<Result>;
/** The argument of `$set`, which is a `V`. That stays out of the type, so that a misspelt key is an excess property. */
export type ValuesFor<T, C, V> = Inferring<V, unknown> & NoInfer<Values<T, C> & Assigned<T, C, V>>;
/** The second argument of `$in`. A function has no keys to refuse, so it is held to the type `Piece`. */
export type Change<T, C, V, Piece> = Inferring<V, [
    V
] extends [Function] ? ([unknown] extends [V] ? unknown : Piece) : object & Values<T, C> & Assigned<T, C, V>>;
export {};
