import { type Family } from "./build.js";
import { type Entries } from "./entries.js";
/** A builder at run time. `Builder` types and documents it. */
export declare class BaseBuilder {
    #private;
    readonly ["constructor"]: typeof BaseBuilder;
    /** The names that `$extend` has added. */
    static extensions: readonly string[];
    constructor(family: Family, entries: Entries);
    get $$kind(): string;
    $set(values: object): BaseBuilder;
    $append(name: PropertyKey, ...items: unknown[]): BaseBuilder;
    $in(name: PropertyKey, piece: (nested: unknown) => unknown): BaseBuilder;
    $extend(methods: object): BaseBuilder;
    $build(): object;
    $buildMany(count: number): object[];
    private $$edit;
    private $$with;
}
