import type { Evidence, IsCertain, IsKnown } from "./evidence.js";
import type { WithThis } from "./hooks.js";
import type { DeclaredKey, HasKey, IsIndexKey, KeyFor } from "./keys.js";
import type { Assignable, IsWritable } from "./members.js";
/**
 * What the step `K` of the chain `C` takes. A setter can accept more than its getter gives, as an element's `style`
 * accepts a string. No type operator can read that, but the generated step declares it. `$in` and `$set` are left out,
 * since an extended class has them among its keys, and their parameters are made from this very type.
 */
type SetterArgument<C, K> = K extends "$in" | "$set" ? never : K extends keyof C ? C[K] extends (value: infer V) => unknown ? V : never : never;
/** What `object[K] = value` takes. */
type ValueAt<T, C, K extends keyof T> = WithThis<T, Assignable<T, K>> | SetterArgument<C, K>;
/** The writable properties of `T`, all optional. This checks the values, and gives editors their completions. */
type Writable<T, C> = {
    [K in keyof T as IsWritable<T, K> extends true ? K : never]?: ValueAt<T, C, K>;
};
/** Why `object[K]` cannot be assigned, or `never` if it can. The second test is for a readonly index signature. */
type Obstacle<T, C, K> = HasKey<T, K> extends false ? "not a property" : [IsWritable<T, KeyFor<T, K>>, KeyFor<T, K>] extends [true, keyof Writable<T, C> | symbol] ? never : "readonly";
/**
 * A required property for each key of `V` that cannot be assigned, so that the error says `"id is readonly" is
 * missing`. The compiler's check for excess properties would miss the keys of a variable, and values of type `any`. A
 * key that is declared as `id?: never` holds no value, and passes.
 */
type Complaints<T, C, V> = {
    [K in keyof V as IsIndexKey<K> extends true ? never : [Obstacle<T, C, K>] extends [never] ? never : [Required<V>[K]] extends [never] ? never : `${K extends string | number ? K : "a symbol"} is ${Obstacle<T, C, K>}`]-?: never;
};
/** The type that is asked for a readonly property. No value has it, and the compiler's message shows the key. */
export interface ReadonlyProperty<K> {
    readonly $$readonly: K;
}
/**
 * Refuses the `undefined` that the optional keys of `Writable` let through. It uses `Defined<Value>` where it can,
 * because intersecting `Value` with itself would multiply out a union. If `Value` is a type parameter, or `K` is not a
 * declared key of `T`, it has to use `Value`.
 */
type Exactly<T, K, Value> = IsKnown<K, Value> extends true ? (K extends DeclaredKey<T> ? Defined<Value> : Value) : Value;
/** Takes any value, but `undefined` only if `Value` does. */
type Defined<Value> = undefined extends Value ? unknown : {} | null;
/** The named keys of `V` that `T` has, each with what `Writable` leaves unchecked about its value. */
type Given<T, C, V> = {
    [K in keyof V as IsIndexKey<K> extends true ? never : HasKey<T, K> extends true ? K : never]: [
        Obstacle<T, C, K>
    ] extends [never] ? Exactly<T, KeyFor<T, K>, ValueAt<T, C, KeyFor<T, K>>> : ReadonlyProperty<K>;
};
/** The whole check of the keys that `V` names, such as `width` in `{ width: 2 }`. */
type Named<T, C, V> = Writable<T, C> & Given<T, C, V> & Complaints<T, C, V>;
/**
 * Applies `Named` to `T`. A union is checked as a whole, as it is in `union.key = value`. A type parameter is checked
 * against each member of its constraint.
 */
type NamedBox<T, C, V, Whole = T> = T extends unknown ? {
    values: Named<IsKnown<T, Whole> extends true ? Whole : T, C, V>;
} : never;
/** The keys of `T` that a computed key of type `K` may be. The compiler says `string` for a key of mixed kinds too. */
type KeysLike<T, K> = string extends K ? keyof T : keyof T & K;
/** `Evidence` if `T` has no writable property that a computed key of type `K` may be. */
type NoneWritable<T, C, K> = [KeysLike<Writable<T, C>, K>] extends [never] ? Evidence : never;
type ComputedBox<T, C, K> = T extends unknown ? {
    value: T[KeysLike<T, K>] | SetterArgument<C, KeysLike<T, K>>;
} : never;
/**
 * The key types of the index signatures of `V`. The compiler turns a computed key, as in `{ [side]: 4 }`, into such a
 * signature.
 */
type ComputedKey<V> = keyof {
    [K in keyof V as IsIndexKey<K> extends true ? K : never]: 0;
};
/**
 * The check of computed keys. For `side: "top" | "left"`, the compiler types `{ [side]: 4 }` as
 * `{ [key: string]: number }`. Which key it was is lost, so the value only has to suit some property of `T`. For a type
 * parameter `T`, that is a value of type `T[Key]`, or one that suits its constraint.
 */
type Computed<T, C, V> = [ComputedKey<V>] extends [never] ? unknown : {
    [K in keyof V as IsIndexKey<K> extends true ? K : never]: IsCertain<V, NoneWritable<T, C, K>> extends true ? never : T[KeysLike<T, K>] | ComputedBox<T, C, K>["value"];
};
/** Takes any object if all keys of `V` are computed. That skips `Named`, which cannot read a generic `Record<K, V>`. */
type IfAllComputed<V> = [keyof V] extends [never] ? never : [DeclaredKey<V>] extends [never] ? object : never;
/** What the argument has to be assignable to, for its properties to be assigned to a `T`. */
type Values<T, C, V> = Computed<T, C, V> & (NamedBox<T, C, V>["values"] | IfAllComputed<V>);
/**
 * Whether `T` is `any`, the only type that takes both branches of `T extends never`. The usual test, `0 extends 1 & T`,
 * fails for a `T extends string`.
 */
export type IsAny<T> = boolean extends (T extends never ? true : false) ? true : false;
/**
 * The type of a parameter that infers `Given` from its argument, and then checks the argument against `Result`.
 *
 * To compare two chains, the compiler puts `any` for `Given`. The parameter is then `any` too, so that the chain of a
 * subclass is assignable to the chain of its base class.
 */
export type Inferring<Given, Result> = IsAny<Given> extends true ? Given : NoInfer<Result>;
/** The parameter of `$set`. It infers `V` but does not include it, so that a misspelt key is an excess property. */
export type ValuesFor<T, C, V> = Inferring<V, unknown> & NoInfer<Values<T, C, V>>;
/** The second parameter of `$in`: an object of values, or a function, which is checked against `Piece`. */
export type Change<T, C, V, Piece> = Inferring<V, [
    V
] extends [Function] ? ([unknown] extends [V] ? unknown : Piece) : object & Values<T, C, V>>;
export {};
