import type { Same } from "./members.js";
export type Evidence = {
    found: true;
};
/** Whether `Results` has `Evidence`. It waits for `T`, the object's type, or it would be settled where it is written. */
export type IsCertain<T, Results> = [T] extends [unknown] ? {
    results: Results;
} extends {
    results: {
        found: infer Found;
    } | object;
} ? Same<Found, true> : false : never;
