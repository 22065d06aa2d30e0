/** The properties that `T` cannot do without. Of a union, those that any of its members needs. */
export type RequiredKey<T> = T extends unknown ? keyof {
    [K in keyof T as Record<never, never> extends Record<K, 0> ? never : T extends Record<K, unknown> ? K : never]: 0;
} : never;
/** A builder on which the properties `K` are set. The member exists in the types only. */
export interface Given<K extends PropertyKey> {
    readonly $$given: {
        [P in K]: "set";
    };
}
/** A builder of `T` on which every required property is set. The members exist in the types only. */
export interface Complete<T> {
    readonly $$type: T;
    readonly $$given: {
        [P in RequiredKey<T>]: "set";
    };
}
