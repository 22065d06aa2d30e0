import { BaseBuilder } from "./base-builder.js";
import { refuse } from "./errors.js";
export function builder(create) {
    if (create !== undefined && typeof create !== "function")
        refuse("builder", "a function that makes an object", create);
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
        refuse("lazy", "a function", compute);
    return { $$kind: "lazy", $$compute: compute };
}
