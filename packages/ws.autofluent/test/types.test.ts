import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

test.each(compilers)("TypeScript %s checks the declarations, and calls as their statements", async (compiler) => {
  const options = { lib: ["es2023"], types: ["node"], skipLibCheck: false };
  expect(await typeCheck(compiler, [new URL("types/calls.ts", import.meta.url)], options)).toEqual([]);
});
