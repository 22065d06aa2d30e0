import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";

const repeat = (count, item, separator = "\n") =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** For each limit, a library that goes `extra` beyond it. */
const LIBRARIES = {
  depth: (extra) => `export interface Deep { size: number; next: Link0 }
    ${repeat(13 + extra, (index) => `interface Link${index} { at${index}: number; next: Link${index + 1} }`)}
    type Link${13 + extra} = null;`,
  alike: (extra) => `interface Slot<T> { content: T }
    export interface Rack { ${repeat(8 + extra, (index) => `slot${index}: Slot<${index}>;`)} }`,
  arrays: (extra) => `export interface Grid { cells: { filled: boolean }${"[]".repeat(3 + extra)} }`,
  overloads: (extra) => repeat(4 + extra, (index) => `export function open(kind: ${index}): { port${index}: number };`),
  alternatives: (extra) =>
    `export function pick(): ${repeat(12 + extra, (index) => `{ side${index}: number }`, " | ")};`,
  variants: (extra) => `interface ByKind { ${repeat(24 + extra, (index) => `k${index}: { only${index}: 1 };`)} }
    export type Options<K extends keyof ByKind> = Partial<{ shared: 1 } & ByKind[K]>;`,
};

function read(source) {
  using project = createScratch({ "lib.d.ts": `${source}\nexport {};` });
  project.link("fluent-extensions", packageFolder("fluent-extensions"));
  return generate({ input: "lib.d.ts", out: "out" }, { cwd: project.dir, check: false });
}

const allAt = (extra) => Object.values(LIBRARIES).map((library) => library(extra));

test("a library that is just within every limit gets all its chains and no warning", () => {
  const { report, warnings } = read(allAt(0).join("\n"));
  expect(warnings).toEqual([]);
  expect(Object.keys(report.types)).toEqual(expect.arrayContaining(["Link12", "Grid.cells", "Options.k23"]));
});

test("each limit that costs a type its chain gives one warning, which names the type", () => {
  const { warnings } = read(allAt(1).join("\n"));
  expect(warnings.map((warning) => warning.replace(/^No chain was made for |\. A type that .*/g, ""))).toEqual([
    "Link12.next: more than 12 unexported types lie on the way",
    "Rack.slot8: objects there have to share the chains of 8 other instances of their generic type",
    "Grid.cells: arrays nest more than 3 deep on the way",
    "open(): only the results of a function's last 4 overloads are followed",
    "pick(): the result is a union of more than 12 types",
    "Options, Options.k1, Options.k2 and 22 more: the type parameter has more than 24 variants",
  ]);
});

test("a type beyond a limit gives no warning if it is exported, or if a shorter path leads to it", () => {
  const { warnings } = read(`export interface Cell { filled: boolean }
    interface Mark { color: string }
    type Tree = Tree[] | { leaf: number };
    export interface Grid { cells: Cell[][][][]; marks: Mark[][][][]; first: Mark; tree: Tree }`);
  expect(warnings).toEqual([]);
});
