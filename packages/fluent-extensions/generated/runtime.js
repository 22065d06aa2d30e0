// What generated packages and compiled chains are built from. Applications import the main entry instead.
export { inheriting, noChain } from "./allocation.js";
export * from "./base-chain.js";
export { compactChain } from "./compact/compact-chain.js";
export { add, addTo, isIn, listOf, mapOf, place, removeFrom } from "./containers.js";
export { unwrap } from "./dialect.js";
export * from "./events/idioms.js";
export { withSetters } from "./listed-setters.js";
export { assign, assignAll, nested } from "./properties.js";
