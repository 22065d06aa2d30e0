import type { Dialect } from "../dialect.js";
import { type Methods } from "./verbs.js";
/** A module's namespace or `globalThis`, and the names that lead from there to a constructor. */
type Path = readonly [root: unknown, ...names: string[]];
/** One class, as its declarations describe it. */
export interface ExtendedClass {
    readonly name: string;
    /** Each path that should lead to the constructor. */
    readonly at: readonly Path[];
    /** Earlier classes whose methods this one has too. */
    readonly extends?: readonly string[];
    /** The steps that it adds to those. */
    readonly steps?: readonly string[];
    /** The verbs whose names the library uses itself. */
    readonly without?: readonly string[];
}
/**
 * Puts steps and verbs on the prototypes of a library's classes. It passes over a class that is missing, a name that
 * is in use, and the language's own prototypes.
 */
export declare function install(dialect: Dialect, steps: Methods, classes: readonly ExtendedClass[]): void;
export {};
