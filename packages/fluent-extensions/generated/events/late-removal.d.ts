import type { EventOptions } from "./options.js";
import type { Handler, Listen } from "./removal.js";
export declare function subscribeWithLateRemoval(event: object, listen: Listen, handler: Handler, options: EventOptions): void;
