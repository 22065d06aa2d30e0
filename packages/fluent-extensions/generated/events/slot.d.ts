import type { Untyped } from "../dialect.js";
import { type EventOptions } from "./options.js";
import type { Handler } from "./removal.js";
export declare function subscribeToSlot(object: Untyped, key: string, handler: Handler, options: EventOptions): void;
