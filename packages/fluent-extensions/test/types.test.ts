import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";

const file = (name: string) => new URL(`types/${name}.ts`, import.meta.url);

// Without the DOM's or Node's types, and with the declarations checked too.
const BARE = { lib: ["es2022"], skipLibCheck: false };

test.each(compilers)("TypeScript %s accepts and rejects calls as it does their statements", async (compiler) => {
  expect(await typeCheck(compiler, [file("verbs"), file("paths"), file("values")], BARE)).toEqual([]);
});

test.each(compilers)("TypeScript %s does so under exactOptionalPropertyTypes", async (compiler) => {
  const options = { ...BARE, exactOptionalPropertyTypes: true };
  expect(
    await typeCheck(compiler, [file("verbs"), file("paths"), file("values"), file("exact-optional")], options),
  ).toEqual([]);
});
