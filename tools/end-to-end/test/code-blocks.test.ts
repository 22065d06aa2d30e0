import { expect, test } from "vitest";
import { codeBlocks, commands } from "../src/code-blocks.js";
import { faultyLines, messagePattern, namesAfter, printedLines, withoutFaults } from "../src/docs/claims.js";
import { readPages } from "../src/docs/pages.js";

test("blocks are found wherever Markdown has them", () => {
  const page = [
    "## `Object is …`\n\n- item\n\n  ```js browser\n  a\n  ```",
    "## Next\n\n```sh\nb\n```",
    "~~~typescript no-run file=src/c.ts\nc\n~~~",
    "```ts no-run\nexport default defineConfig({})\n```",
  ];
  expect(codeBlocks(page.join("\n\n"))).toEqual([
    { file: "block-1.js", code: "a", runs: "browser", message: "Object is …" },
    { file: "src/c.ts", code: "c", runs: "nowhere" },
    { file: "block-3.ts", code: "export default defineConfig({})", runs: "generator" },
  ]);
  expect(() => codeBlocks("```ts norun\n```")).toThrow('marked "norun"');
  expect([...readPages().keys()]).toContain("docs/verbs.md");
});

test("only the generator's commands are run, and only in a marked block", () => {
  const page = "```sh run\nnpx autofluent generate a --out b\nnpx tsx c\n```\n\n```sh\nnpx autofluent generate d\n```";
  expect(commands(page)).toEqual([["generate", "a", "--out", "b"]]);
});

test("a block's comments say what it does", () => {
  const code = "a // prints 1, 2\nb // fails\nc // throws\nd // gives x, y\ne // drops z";
  expect(printedLines(code)).toEqual(["1, 2"]);
  expect([faultyLines(code, "fails"), faultyLines(code, "throws")]).toEqual([[2], [3]]);
  expect(withoutFaults(code, "fails").split("\n").slice(1, 3)).toEqual(["", "c // throws"]);
  expect([namesAfter("gives", code), namesAfter("drops", code)]).toEqual([["x", "y"], ["z"]]);
});

test("a mark after a closing brace covers the whole member", () => {
  const code = "class A {\n  a() {}\n  b() {\n    c();\n  } // fails\n}";
  expect(faultyLines(code, "fails")).toEqual([3]);
  expect(withoutFaults(code, "fails")).toBe("class A {\n  a() {}\n\n\n\n}");
});

test("a message matches as text, except for its ellipses", () => {
  expect("Type 'A[]' is (not) B.").toMatch(messagePattern("'…[]' is (not)"));
  expect("Type 'A' is not B.").not.toMatch(messagePattern("is (not)"));
  expect(() => messagePattern(undefined)).toThrow("needs a heading");
});
