// What each generated `extend` module is built from. Applications import that module instead.
export { type ExtendedClass, install } from "./install.js";
export type { Containers, Sender, Verbs } from "../types/verbs.js";
