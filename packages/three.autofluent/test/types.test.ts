import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

test.each(compilers)("TypeScript %s checks calls as their statements", async (compiler) => {
  expect(await typeCheck(compiler, [new URL("types/calls.ts", import.meta.url)])).toEqual([]);
});
