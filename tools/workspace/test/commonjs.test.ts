import { expect, test } from "vitest";
import { commonJsDeclarations } from "../src/build/commonjs.js";

test("relative imports and augmentations name the CommonJS files, and other text stays", () => {
  const declarations = (extension: string) => `
    declare module "./extend.${extension}" {}
    import type * as view from "ol/View.js";
    /** Like import("./index.js"). */
    export type Name = "./index.js" | import("../index.${extension}").Name;
    export * from "./index.${extension}";`;
  const files = new Map([["addons/compact.d.ts", declarations("js")]]);
  expect([...commonJsDeclarations(files)]).toEqual([["addons/compact.d.cts", declarations("cjs")]]);
});
