import type { Chain } from "./types/verbs.js";
export type { EventOptions } from "./events/options.js";
export type { Chain, CoreKit } from "./types/verbs.js";
/**
 * Starts a chain on any value.
 *
 * @example
 * const ports: number[] = [];
 * fluent({ port: 80 }).$set({ port: 8080 }).$map((server) => server.port).$addTo(ports);
 */
export declare function fluent<T extends {}>(value: T): Chain<T>;
/** Starts a chain on a value that may be missing. There is no chain on `null` or `undefined`: go on with `?.`. */
export declare function fluent<T>(value: T): Chain<NonNullable<T>> | undefined;
