import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

function outputFor(source) {
  using project = createScratch({ "lib.d.ts": source }).link("fluent-extensions", packageFolder("fluent-extensions"));
  const { files, warnings } = generate({ input: "lib.d.ts", out: "out" }, { cwd: project.dir });
  return { declarations: files.get("index.d.ts"), warnings };
}

test("a thousand results of one shape compile, and are looked up as one", () => {
  const methods = repeat(1000, (index) => `open${index}(): { close(): void };`);
  const { declarations, warnings } = outputFor(`export declare class A { size: number; ${methods} }`);
  expect(declarations).toContain("doClose(");
  expect(declarations.match(/core\.Is</g)?.length ?? 0).toBeLessThan(10);
  expect(warnings).toEqual([
    expect.stringMatching(/^1000 types have the same keys.* and 996 more will show the chain/),
  ]);
});

test.each([
  [300, true],
  [301, false],
])("%i readonly properties with set steps have hints: %s", (count, hasHints) => {
  const properties = repeat(count, (index) => `readonly point${index}: Point;`);
  const { declarations, warnings } = outputFor(
    `export declare class Point { x: number; set(x: number): this } export declare class A { ${properties} }`,
  );
  expect(declarations).toContain("setPoint0(");
  expect(declarations.includes("core.ReadonlyProperty<")).toBe(hasHints);
  expect(warnings).toEqual(hasHints ? [] : [expect.stringMatching(/^301 readonly properties have a set method/)]);
});
