import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** With `import`, Node would first scan the whole compiler for its exports, in each of the catalogue's many tasks. */
export const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
