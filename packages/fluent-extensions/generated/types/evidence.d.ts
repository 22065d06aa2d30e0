import type { Same } from "./members.js";
/** What a test gives when it has found what it looks for. Otherwise it gives `never`. */
export type Evidence = {
    found: true;
};
/**
 * Whether the union `Results` has a resolved `Evidence` in it. Inference passes over unresolved members, which does the
 * work. The answer waits until `Later` is known; without that, it would be "no" already where the test is declared.
 */
export type IsCertain<Later, Results> = [Later] extends [unknown] ? {
    results: Results;
} extends {
    results: {
        found: infer Found;
    } | object;
} ? Same<Found, true> : false : never;
/**
 * Whether `T` is a type such as `string` or `V[]`, and not a caller's type parameter. `Later` is as for `IsCertain`.
 */
export type IsKnown<Later, T> = IsCertain<Later, [T] extends [unknown] ? Evidence : never>;
