import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

const files = ["types/calls.ts", "scenario.ts"].map((file) => new URL(file, import.meta.url));

test.each(compilers)("TypeScript %s accepts and rejects calls as it does their statements", async (compiler) => {
  // The fastest compiler checks the generated declarations too. Faults in the library's own are not ours.
  const diagnostics = await typeCheck(compiler, files, {
    lib: ["es2023"],
    types: ["node"],
    skipLibCheck: compiler !== "7",
  });
  expect(diagnostics.filter(({ file }) => !file?.includes("node_modules"))).toEqual([]);
});
