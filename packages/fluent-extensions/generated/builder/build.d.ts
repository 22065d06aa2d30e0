import { type Entry } from "./entries.js";
/** What all builders that come from one call of `builder` share. */
export interface Family {
    readonly create: ((context: {
        readonly sequence: number;
    }) => object) | undefined;
    readonly counter: {
        built: number;
    };
}
/** Makes the family's next object: first the properties that are known, then the lazy ones. */
export declare function build({ create, counter }: Family, entries: readonly Entry[]): object;
