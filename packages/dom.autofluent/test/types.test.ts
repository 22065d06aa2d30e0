import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

// Each compiler has a DOM library of its own, and what a user installs must compile with all of them.
test.each(compilers)("TypeScript %s checks calls as their statements", async (compiler) => {
  const declarations = join(import.meta.dirname, "../dist/index.d.ts");
  const options = { paths: { "dom.autofluent": [declarations] }, skipLibCheck: false };
  expect(await typeCheck(compiler, [new URL("types/calls.ts", import.meta.url)], options)).toEqual([]);
});
