import { type Listeners } from "./listeners.js";
import type { Handler } from "./removal.js";
export declare function surround(handler: Handler, { add, remove, end, release }: Listeners): void;
