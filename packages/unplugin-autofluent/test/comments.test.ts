// Comments that other tools read stay with their expressions.
import { build } from "esbuild";
import { rollup } from "rollup";
import { describe, expect, test } from "vitest";
import { compileSource, IMPORT, project } from "./support/project.js";

const PURE = "/* @__PURE__ */";

async function bundles(code: string): Promise<string[]> {
  const input = project.write({ "pure.js": `${code}\nexport const used = 1;` }).path("pure.js");
  const { outputFiles } = await build({
    entryPoints: [input],
    bundle: true,
    format: "esm",
    write: false,
    minify: true,
  });
  const onwarn = ({ message }: { message: string }) => expect.unreachable(message);
  const { output } = await (await rollup({ input, external: /^fluent-extensions/, onwarn })).generate({});
  return [outputFiles[0]?.text ?? "", output[0].code];
}

describe("an unused chain that is marked as pure", () => {
  test.each([
    `const a = ${PURE} fluent(new A()).title("MARK")`,
    `const a = /*#__PURE__*/ (fluent(${PURE} new A()).title("MARK").size(Math.PI / 2))`,
    `const a = // @__PURE__\nfluent(make()).title("MARK").size(${PURE} new B())`,
    `const a = ${PURE} fluent(${PURE} new A()).title("MARK").$value`,
    `const a = ${PURE} fluent(new A()).title("MARK").$value.clone()`,
    `const a = 1\n${PURE} fluent(new A()).title("MARK")`,
    `export function f() { ${PURE} make("MARK"); fluent(new A()).title(1) }`,
  ])("is dropped: %s", async (statement) => {
    const { code } = await compileSource(`${IMPORT}\n${statement}`);
    expect(code).not.toContain("fluent(");
    for (const bundle of await bundles(code)) expect(bundle).not.toContain("MARK");
  });

  test.each([
    `const a = ${PURE} fluent(new A()).title(register("MARK"))`,
    `const a = ${PURE} fluent(register("MARK")).title(1).$value`,
    `const a = ${PURE} fluent(new A()).title(await register("MARK")).size(1)`,
    `fluent(a).size(${PURE} fluent(new A()).title(register("MARK")).$value)`,
    `const a = fluent(${PURE} new A()).title("MARK").$addTo(scene).$value`,
  ])("keeps the effects of its arguments: %s", async (statement) => {
    const { code } = await compileSource(`${IMPORT}\n${statement}`);
    for (const bundle of await bundles(code)) expect(bundle).toContain("MARK");
  });
});

test.each([
  [`fluent(${PURE} new A()).title(1)`, `${PURE}new A()`],
  [`fluent(a).doFocus(1, ${PURE} (f()), 2)`, `${PURE}f()`],
  ["fluent(a).$set({ title: /* GraphQL */ `{ a }` })", "/* GraphQL */`{ a }`"],
  ["fluent(a).title(\n// istanbul ignore next\n() => 1)", "// istanbul ignore next\n() => 1"],
])("an argument keeps its comment: %s", async (chain, kept) => {
  expect((await compileSource(`${IMPORT}\n${chain}`)).code).toContain(kept);
});
