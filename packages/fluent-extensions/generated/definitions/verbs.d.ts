import type { Chain } from "../types/verbs.js";
/** What a verb does with one argument. */
export type Role = 
/** Any value. */
"value"
/** A value, or a chain that stands for its object. */
 | "unwrapped"
/** An object of properties to assign, where another form of the verb takes a function. */
 | "values"
/** A function that gets a chain. Its result is ignored. */
 | "piece"
/** A function that gets the object. Its result is ignored. */
 | "action";
export type Verb = Exclude<keyof Chain<unknown>, "$value">;
export interface VerbDefinition {
    /** The argument lists that the verb takes. */
    readonly forms?: readonly (readonly Role[])[];
    /** For a verb that takes any number of arguments: the role of each, and how many there must be. */
    readonly rest?: {
        readonly role: Role;
        readonly least: number;
    };
    /** Whether it returns an answer in place of the chain. */
    readonly answers?: true;
    /** Whether `/extend` puts it on classes. */
    readonly extension?: true;
    /**
     * The function `(dialect, object, ...args)` of `fluent-extensions/runtime` that compiled code calls. The plugin has
     * a printer of its own for each verb without one.
     */
    readonly helper?: keyof typeof import("../runtime.js");
}
export declare const VERBS: {
    readonly $add: {
        readonly rest: {
            readonly role: "unwrapped";
            readonly least: 0;
        };
        readonly extension: true;
    };
    readonly $addTo: {
        readonly forms: readonly [readonly ["unwrapped"], readonly ["value", "unwrapped"]];
        readonly extension: true;
        readonly helper: "addTo";
    };
    readonly $call: {
        readonly rest: {
            readonly role: "value";
            readonly least: 1;
        };
        readonly extension: true;
    };
    readonly $each: {
        readonly forms: readonly [readonly ["value", "piece"]];
        readonly extension: true;
    };
    readonly $enqueueIn: {
        readonly forms: readonly [readonly ["unwrapped"]];
    };
    readonly $if: {
        readonly forms: readonly [readonly ["value", "piece"], readonly ["value", "piece", "piece"]];
        readonly extension: true;
    };
    readonly $ifDefined: {
        readonly forms: readonly [readonly ["value", "piece"]];
        readonly extension: true;
    };
    readonly $in: {
        readonly forms: readonly [readonly ["value", "values"], readonly ["value", "piece"]];
        readonly extension: true;
    };
    readonly $indexIn: {
        readonly forms: readonly [readonly ["unwrapped"]];
        readonly answers: true;
    };
    readonly $insertIn: {
        readonly forms: readonly [readonly ["value", "unwrapped"]];
    };
    readonly $isIn: {
        readonly forms: readonly [readonly ["unwrapped"], readonly ["value", "unwrapped"]];
        readonly answers: true;
        readonly helper: "isIn";
    };
    readonly $isKeyIn: {
        readonly forms: readonly [readonly ["unwrapped"]];
        readonly answers: true;
    };
    readonly $map: {
        readonly forms: readonly [readonly ["value"]];
    };
    readonly $pushIn: {
        readonly forms: readonly [readonly ["unwrapped"]];
    };
    readonly $removeFrom: {
        readonly forms: readonly [readonly ["unwrapped"], readonly ["value", "unwrapped"]];
        readonly extension: true;
        readonly helper: "removeFrom";
    };
    readonly $removeKeyFrom: {
        readonly forms: readonly [readonly ["unwrapped"]];
    };
    readonly $set: {
        readonly forms: readonly [readonly ["value"]];
        readonly extension: true;
    };
    readonly $setIn: {
        readonly forms: readonly [readonly ["value", "unwrapped"]];
    };
    readonly $setInAt: {
        readonly forms: readonly [readonly ["value", "unwrapped"]];
    };
    readonly $tap: {
        readonly forms: readonly [readonly ["action"]];
        readonly extension: true;
    };
    readonly $use: {
        readonly forms: readonly [readonly ["piece"]];
        readonly extension: true;
    };
};
/** The verbs whose definitions have a field. */
export type VerbWith<Field extends keyof VerbDefinition> = {
    [V in Verb]: Field extends keyof (typeof VERBS)[V] ? V : never;
}[Verb];
export declare const isVerb: (name: string) => name is Verb;
export declare const definitionOf: (verb: Verb) => VerbDefinition;
export declare const EXTENSION_VERBS: VerbWith<"extension">[];
