export { type ExtendedClass, install } from "./install.js";
export type { Containers, Sender, Verbs } from "../types/verbs.js";
