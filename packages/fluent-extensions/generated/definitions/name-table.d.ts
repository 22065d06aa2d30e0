import type { Statement, Step } from "./statements.js";
/**
 * The statement of the names that start with `prefix`. In its keys, a `*` stands for the rest of the name: `do` goes
 * with a call of `*`, and `when` with a subscription to `on*Observable`.
 */
export type NameRule = readonly [prefix: string, statement: Statement];
export interface NameTable {
    /** The first that fits a name counts. */
    readonly rules: readonly NameRule[];
    /** The steps that the rules would get wrong. */
    readonly exceptions: Readonly<Record<string, Step>>;
}
/** What the rules make of a name. Those that `await`, `JSON.stringify` and frameworks probe for mean nothing. */
export declare function stepByRules(name: string, rules: readonly NameRule[]): Step | undefined;
