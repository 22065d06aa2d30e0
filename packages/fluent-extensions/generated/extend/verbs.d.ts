import type { Dialect, Untyped } from "../dialect.js";
export type Methods = Readonly<Record<string, (this: Untyped, ...args: Untyped[]) => unknown>>;
/** The verbs as methods of the object itself. Each runs the chain's verb of that name. */
export declare function verbsFor({ containers: own, setterRoute }: Dialect): Methods;
