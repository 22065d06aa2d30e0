import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

test.each(compilers)("TypeScript %s checks calls as their statements", async (compiler) => {
  expect(await typeCheck(compiler, [new URL("types/calls.ts", import.meta.url)])).toEqual([]);
});

// The WebGPU build's declarations are slow to check, so only the fastest compiler gets them.
test("the add-ons' and WebGPU's entries check calls as their statements", async () => {
  const files = ["types/entries.ts", "addons.page.ts", "webgpu.page.ts"].map((file) => new URL(file, import.meta.url));
  expect(await typeCheck("7", files)).toEqual([]);
});
