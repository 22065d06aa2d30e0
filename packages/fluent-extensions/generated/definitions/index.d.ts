export * from "./idioms.js";
export * from "./manifest.js";
export * from "./name-table.js";
export * from "./statements.js";
export * from "./syntax.js";
export * from "./verbs.js";
