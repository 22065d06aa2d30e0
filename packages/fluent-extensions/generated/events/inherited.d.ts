import type { Untyped } from "../dialect.js";
import type { EventOptions } from "./options.js";
import type { Handler } from "./removal.js";
export declare const copiesListeners: (emitter: Untyped) => boolean;
export declare function subscribeWithChildren(parent: Untyped, event: string, handler: Handler, options: EventOptions): void;
