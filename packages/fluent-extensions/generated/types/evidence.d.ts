import type { Same } from "./members.js";
/** What a test gives when it has found what it looks for. Otherwise it gives `never`. */
export type Evidence = {
    found: true;
};
/**
 * Whether the union `Results` has a resolved `Evidence` in it. This works because `infer` ignores a union's unresolved
 * members. `Later` delays the answer until that type is known. Without it, the compiler would answer "no" as soon as it
 * read the declaration that uses the test.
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
