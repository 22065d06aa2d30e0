import { BaseBuilder } from "./base-builder.js";
import { demand } from "./demand.js";
export function builder(create) {
    if (create !== undefined && typeof create !== "function")
        demand("builder", "a function that makes an object", create);
    return new BaseBuilder({ create, counter: { built: 0 } }, undefined);
}
/**
 * A value that is computed anew for each object, and only if no later call replaces it.
 *
 * @example
 * builder<{ id: number; email: string }>()
 *   .id(lazy(({ sequence }) => sequence))
 *   .email(lazy(({ value }) => `user${value.id}@example.com`));
 */
export function lazy(compute) {
    if (typeof compute !== "function")
        demand("lazy", "a function", compute);
    return { $$kind: "lazy", $$compute: compute };
}
