import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { separateRequireTypes } from "../src/regenerate/require-types.js";

const OWN = "export declare class Lamp {}";
const SHARED = 'export * from "./lamp";';

test.each([
  ["are declared twice", OWN, OWN, true],
  ["are re-exported from one file", SHARED, SHARED, false],
  ["are re-exported with an addition", SHARED, `${SHARED} export declare class Bulb {}`, true],
])("a library whose types %s", (_, imported, required, isSeparate) => {
  using project = createScratch({
    "node_modules/lamp/package.json": { exports: { import: "./index.mjs", require: "./index.cjs" } },
    "node_modules/lamp/index.d.mts": imported,
    "node_modules/lamp/index.d.cts": required,
    "node_modules/lamp/lamp.d.ts": OWN,
  });
  const declarations = 'import type * as lamp from "lamp"; import type * as http from "node:http";';
  const file = project.path("node_modules/lamp/index.d.cts").replaceAll("\\", "/");
  expect(separateRequireTypes([declarations], project.dir)).toEqual(isSeparate ? { lamp: [file] } : undefined);
});
