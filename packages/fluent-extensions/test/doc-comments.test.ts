import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import { BaseChain } from "fluent-extensions/runtime";
import { afterAll, expect, test } from "vitest";

const root = join(import.meta.dirname, "..");

const examples = ["src/index.ts", "src/types/verbs.ts"].flatMap((file) => {
  const comments = readFileSync(join(root, file), "utf8").matchAll(/@example\n(.*?)\*\/\s*(?:[a-z]+ )*([$\w]+)/gs);
  return Array.from(comments, ([, code = "", member = ""]) => ({ member, code: code.replace(/^ *\* ?/gm, "") }));
});

const IMPORT = 'import { type Chain, fluent } from "fluent-extensions";';
const project = createScratch(
  Object.fromEntries(examples.map(({ code }, index) => [`${index}.ts`, `${IMPORT}\n${code}`])),
  { inside: root },
).link("fluent-extensions", root);
afterAll(() => project.remove());

const files = examples.map(({ member, code }, index) => ({ member, code, file: project.path(`${index}.ts`) }));

test("every verb has an example", () => {
  const verbs = Object.getOwnPropertyNames(BaseChain.prototype).filter((name) => /^\$\w/.test(name));
  expect(new Set(examples.map(({ member }) => member))).toEqual(new Set(["fluent", "$value", ...verbs]));
});

test.each(compilers)("the examples compile on TypeScript %s", async (compiler) => {
  expect(
    await typeCheck(
      compiler,
      files.map(({ file }) => file),
      { lib: ["es2022"] },
    ),
  ).toEqual([]);
});

test.each(files)("an example of $member runs", async ({ member, code, file }) => {
  expect(code).toContain(member);
  await expect(import(file)).resolves.toBeDefined();
});
