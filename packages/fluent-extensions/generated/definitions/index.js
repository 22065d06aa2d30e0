// The facts that the generator, the core, the build plugin and the release tools have to agree on.
export * from "./idioms.js";
export * from "./manifest.js";
export * from "./name-table.js";
export * from "./statements.js";
export * from "./syntax.js";
export * from "./verbs.js";
