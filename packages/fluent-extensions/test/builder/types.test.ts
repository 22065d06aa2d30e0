import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const read = (file: string) => readFileSync(join(root, file), "utf8");
const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join("\n");

const IMPORT = 'import { builder, lazy } from "fluent-extensions/builder";';
const examples = (read("src/builder/index.ts") + read("src/builder/types/builder.ts"))
  .split("@example\n")
  .slice(1)
  .map((rest) => `{\n${rest.slice(0, rest.indexOf("*/")).replace(/^ *\*/gm, "")}}`);

// A copy, as a consumer has it: through a link, the compiler could name files that the package does not export.
const project = createScratch({
  "examples.ts": [IMPORT, ...examples].join("\n"),
  "unset.ts": `${IMPORT}
    const aBook = builder<{ title: string; isbn: string; pages: number; note?: string }>();
    aBook.title("A").pages(1).$build();
    aBook.title("A").$buildMany(2);
    builder<{ book: { title: string; isbn: string } }>().book(builder<{ title: string; isbn: string }>().isbn("1"));`,
  "library.ts": `${IMPORT}
    export interface Wide { ${times(100, (i) => `p${i}: number;`)} inner: { list: string[] } }
    export const next = lazy(({ sequence }) => sequence);
    export const empty = builder<Wide>();
    export const aDate = builder(() => new Date());
    export const aUrl = builder(() => ({ path: "", get href() { return ""; } })).path("/");
    export const aWide = empty.$set({ p0: next }) ${times(98, (i) => `.p${i + 1}(next)`)}
      .$in("inner", (inner) => inner.$append("list", "a"))
      ${times(12, (i) => `.$extend({ m${i}: (b, n: number) => b.p99(n) })`)};`,
});
afterAll(() => project.remove());
cpSync(join(root, "generated"), project.path("node_modules/fluent-extensions/generated"), { recursive: true });
project.write({ "node_modules/fluent-extensions/package.json": read("package.json") });

// Without the DOM's or Node's types.
const BARE = { lib: ["es2022"] };

describe.each(compilers)("TypeScript %s", (compiler) => {
  const calls = join(import.meta.dirname, "types/calls.ts");
  const fields = join(import.meta.dirname, "types/readonly.ts");

  test("accepts and rejects the right calls", async () => {
    expect(
      await typeCheck(compiler, [calls, fields, project.path("examples.ts")], { ...BARE, skipLibCheck: false }),
    ).toEqual([]);
  });

  test("does so under exactOptionalPropertyTypes", async () => {
    const files = [calls, join(import.meta.dirname, "types/exact-optional.ts")];
    expect(await typeCheck(compiler, files, { ...BARE, exactOptionalPropertyTypes: true })).toEqual([]);
  });

  test("names the properties that are not set", async () => {
    const errors = await typeCheck(compiler, [project.path("unset.ts")], BARE);
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("Property 'isbn' is missing"),
      expect.stringMatching(/is missing the following properties .*: isbn, pages$/),
      expect.stringMatching(/property 'title'/i),
    ]);
  });

  test("emits declarations of exported builders, which stay small and keep their state", async () => {
    const emit = { ...BARE, noEmit: false, declaration: true, rootDir: project.dir, outDir: project.path(compiler) };
    expect(await typeCheck(compiler, [project.path("library.ts")], emit)).toEqual([]);
    expect(project.read(`${compiler}/library.d.ts`).length).toBeLessThan(100_000);
    project.write({
      [`${compiler}/consumer.ts`]: `import { aWide } from "./library.js";
        export const total: number = aWide.p1(1).m11(2).$build().p99;
        // @ts-expect-error
        aWide.$build();`,
    });
    expect(
      await typeCheck(compiler, [project.path(compiler, "consumer.ts")], { ...BARE, skipLibCheck: false }),
    ).toEqual([]);
  });
});

test("the examples in the doc comments run", async () => {
  expect(examples).toHaveLength(9);
  await expect(import(project.path("examples.ts"))).resolves.toBeDefined();
});
