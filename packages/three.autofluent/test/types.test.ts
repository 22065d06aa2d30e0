import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

test.each(compilers)("TypeScript %s checks the declarations, and calls as their statements", async (compiler) => {
  expect(await typeCheck(compiler, [new URL("types/calls.ts", import.meta.url)], { skipLibCheck: false })).toEqual([]);
});
