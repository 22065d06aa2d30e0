import { noChain } from "./allocation.js";
import { BaseChain } from "./base-chain.js";
import type { Chain } from "./types/verbs.js";

export type { EventOptions } from "./events/options.js";
// `CoreKit` is a default type argument of `Chain`, which the declarations that a consumer emits have to name.
export type { Chain, CoreKit } from "./types/verbs.js";

/**
 * Starts a chain on any value.
 *
 * @example
 * const ports: number[] = [];
 * fluent({ port: 80 }).$set({ port: 8080 }).$map((server) => server.port).$addTo(ports);
 */
export function fluent<T extends {}>(value: T): Chain<T>;
/** Starts a chain on a value that may be missing. There is no chain on `null` or `undefined`: go on with `?.`. */
export function fluent<T>(value: T): Chain<NonNullable<T>> | undefined;
export function fluent(value: unknown): unknown {
  return value == null ? noChain() : new BaseChain(value);
}
