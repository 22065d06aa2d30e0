import type { SentBy } from "../extend-types.js";
export { type ExtendedClass, install } from "./install.js";
export type { Containers, Verbs } from "../types/verbs.js";
/**
 * The name by which stored outputs know `SentBy`. New ones avoid it: this module is augmented, so a user's declaration
 * files would import the type from here, and the user may not have this package as a dependency.
 */
export type Sender<Key extends string, T> = SentBy<Key, T>;
