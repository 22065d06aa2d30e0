import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

// The committed declarations are checked against the DOM library that they came from. The other compilers have
// libraries of their own, and get the declarations that a user installs.
test.each(compilers)("TypeScript %s checks calls as their statements", async (compiler) => {
  const declarations = join(import.meta.dirname, "..", compiler === "6" ? "generated" : "dist", "index.d.ts");
  const options = { paths: { "dom.autofluent": [declarations] }, skipLibCheck: false };
  expect(await typeCheck(compiler, [new URL("types/calls.ts", import.meta.url)], options)).toEqual([]);
});
