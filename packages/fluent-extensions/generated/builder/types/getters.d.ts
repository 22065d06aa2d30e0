import type { IsWritable } from "../../types/members.js";
/** A builder that cannot set the properties `K`. The member exists in the types only. */
export interface Getters<K extends PropertyKey> {
    readonly $$getters: {
        [P in K]: "readonly";
    };
}
/** A builder that can set the properties `K`. */
export interface Settable<K extends PropertyKey> {
    readonly $$type: unknown;
    readonly $$getters?: object & {
        [P in K]?: "writable";
    };
}
/** An optional property is no getter. */
type ReadonlyKey<T> = keyof {
    [K in keyof T as IsWritable<T, K> extends true ? never : Record<never, never> extends Pick<T, K> ? never : K]: 0;
};
type DataKey<T> = keyof {
    [K in keyof T as T[K] extends Function ? never : K]: 0;
};
/** Where no data is writable, `T` is an immutable record, whose builder would otherwise have nothing to set. */
export type GettersOf<T> = [ReadonlyKey<T>] extends [never] ? unknown : [DataKey<T>] extends [ReadonlyKey<T>] ? unknown : Getters<ReadonlyKey<T>>;
export {};
