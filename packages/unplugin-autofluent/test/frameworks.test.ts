// Syntax to which a framework's compiler gives another meaning. Each test rewrites the source as that compiler would,
// both compiled and as written. The end-to-end tests run the real compilers.
import { describe, expect, test } from "vitest";
import { compileSource, IMPORT } from "./support/project.js";
import { traceOf } from "./support/trace.js";

const moduleOf = (body: string): string =>
  `${IMPORT}\nimport { $computed as memo } from "./macros.js";\nexport default async function ({ make, log }) {\n${body}\n}`;

describe("a binding that may be reactive is read once", () => {
  test.each([
    "const x = $derived(list[0])",
    "const x = $derived.by(() => list[0])",
    "const x = $derived(list[0]) as Item",
    "const { x } = $derived(list[0])",
    "const { x = 1 } = defineProps()",
    "const [x] = $(useList())",
    "const x = $computed(() => list[0])",
    "const x = memo(() => list[0])",
    "// @memo\nconst x = new Item(list[0])",
    "let x; <a ref={x} />",
  ])("%s", async (declaration) => {
    const { code } = await compileSource(moduleOf(`${declaration};\nfluent(x).$set({ a: 1, b: 2 }).doFocus(x)`), "tsx");
    expect(code).toMatch(/_af0 = x, .*_af0\.a = 1, _af0\.b = 2, _af1 = x, _af0\.focus\(_af1\)/);
  });

  test.each([
    ["({ x }) =>", ""],
    ["(x) =>", "<a ref={x} />"],
    ["(x) =>", "<a v-model={[x, 'title']} />"],
    ["() => { memo:", "const x = list[0];"],
  ])("%s %s", async (head, statement) => {
    const body = `${head} { ${statement}\n; fluent(x).title(1).size(2) }${head.includes("memo") ? "}" : ""}`;
    expect((await compileSource(moduleOf(body), "jsx")).code).toContain("_af0.title = 1, _af0.size = 2");
  });
});

describe("an expression that is evaluated lazily has variables of its own", () => {
  /** Turns `lazy` expressions into functions, as Svelte does with `$derived` and Solid with the props in JSX. */
  const defer = (code: string): string =>
    code
      .replace(/^import \{ \$computed.*$/m, "const $derived = (read) => read, A = 0, h = (_, { a }) => a;")
      .replaceAll(/(?<=\$derived\(|<A a=\{)/g, code.includes("await") ? "async () => " : "() => ");

  test.each([
    "const d = $derived(fluent(make(1)).title(1).$value); fluent(make(2)).title(d()).size(2)",
    "const d = <A a={fluent(make(1)).title(1).$value} />; fluent(make(2)).title(d()).size(2)",
    "fluent(make(0)).size(0); const d = $derived(fluent(make(1)).title(await 1).$value); fluent(make(2)).title(await d()).size(2)",
    'let d; fluent(make(1)).$in("child", (c) => (d = <A a={c.title(1).$value} />)).$in("position", { x: 1 }); d()',
  ])("%s", async (body) => {
    const { code } = await compileSource(moduleOf(body), "jsx");
    expect(code).not.toContain("fluent(");
    const expected = await traceOf(defer(moduleOf(body)), "jsx");
    expect(expected.join()).toMatch(/^(?!.*threw).*set title to number 1/);
    expect(await traceOf(defer(code), "jsx")).toEqual(expected);
  });
});

test("no function gets a var, which React Compiler refuses", async () => {
  const { code } = await compileSource(moduleOf("fluent(make(1)).title(1); log(() => fluent(make(2)).$value)"));
  expect(code).toContain("let _af0;");
  expect(code).not.toMatch(/\bvar\b/);
});
