// What generated packages and compiled chains are built from. Applications import the main entry instead.
export { inheriting, noChain } from "./allocation.js";
export * from "./base-chain.js";
export { compactChain } from "./compact/compact-chain.js";
export { add, addTo, isIn, listOf, mapOf, place, removeFrom } from "./containers.js";
export { type Container, type Dialect, type SetterRoute, unwrap } from "./dialect.js";
export * from "./events/idioms.js";
export type { EventOptions } from "./events/subscribe.js";
export { withSetters } from "./listed-setters.js";
export { assign, assignAll, nested } from "./properties.js";
export type { Chain, Kit } from "./types/verbs.js";
export type { FindChain, Installed, Select } from "./types/dispatch.js";
export type { Fits, Is, IsAny, Narrows, Plain, Public } from "./types/fit.js";
export type { Named, ReadonlyProperty } from "./types/hints.js";
export type { Merged } from "./types/large-unions.js";
export type { Resembles, ResemblesByOneKey } from "./types/resemblance.js";
export type { Arguments, CanWrite, Overload, Same, Write, WriteAs } from "./types/members.js";
export type { IfAny, OnlyAny, UntypedSteps } from "./types/untyped.js";
