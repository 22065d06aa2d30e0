import type { Untyped } from "../dialect.js";
import type { Entry } from "./entries.js";
/** A late property of the object that is being built. */
export interface Pending {
    readonly entry: Entry;
    readonly source: unknown;
    state: "waiting" | "running" | "done";
    /** The property whose lazy value asked for this one. */
    reader: Pending | undefined;
    /** Takes the getter that stands in for the property away again. */
    restore: (() => void) | undefined;
}
export interface Settler {
    readonly pending: readonly Pending[];
    /** Computes the property and assigns it. */
    settle(property: Pending): void;
}
/** For a plain object: a proxy, which costs a tenth of redefining a property. */
export declare const viewOf: (object: object, settler: Settler) => unknown;
/** The descriptor of a property that one of the object's prototypes has. */
export declare function inherited(object: object, key: string | symbol): PropertyDescriptor | undefined;
/**
 * For an instance: the object itself, with a getter in place of each pending property. Behind a proxy, its methods
 * could reach either its private fields or the pending properties, but not both.
 */
export declare function intercepted(object: Untyped, settler: Settler): unknown;
