// What generated packages and compiled chains are built from. Applications import the main entry instead.
export { inheriting, noChain } from "./allocation.js";
export { BaseChain } from "./base-chain.js";
export { add, addTo, isIn, listOf, mapOf, place, removeFrom } from "./containers.js";
export { unwrap } from "./dialect.js";
export { viaCallback, viaEmitter, viaListener, viaObservable, viaSubscribe, viaTarget } from "./events/idioms.js";
export { withSetters } from "./listed-setters.js";
export { assign, assignAll, nested } from "./properties.js";
