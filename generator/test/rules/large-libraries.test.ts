import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

function declarationsFor(source) {
  using project = createScratch({ "lib.d.ts": source }).link("fluent-extensions", packageFolder("fluent-extensions"));
  return generate({ input: "lib.d.ts", out: "out" }, { cwd: project.dir }).files.get("index.d.ts");
}

test("a thousand results of one shape compile, and are looked up as one", () => {
  const methods = repeat(1000, (index) => `open${index}(): { close(): void };`);
  const declarations = declarationsFor(`export declare class A { size: number; ${methods} }`);
  expect(declarations).toContain("doClose(");
  expect(declarations.match(/core\.Is</g)?.length ?? 0).toBeLessThan(10);
});

test.each([
  [300, true],
  [301, false],
])("%i readonly properties with set steps have hints: %s", (count, hasHints) => {
  const properties = repeat(count, (index) => `readonly point${index}: Point;`);
  const declarations = declarationsFor(
    `export declare class Point { x: number; set(x: number): this } export declare class A { ${properties} }`,
  );
  expect(declarations).toContain("setPoint0(");
  expect(declarations.includes("core.ReadonlyProperty<")).toBe(hasHints);
});
