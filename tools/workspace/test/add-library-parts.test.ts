import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { adviceOn } from "../src/add-library/advice.js";
import { withRow } from "../src/add-library/catalogue-table.js";
import { peerRange } from "../src/add-library/manifest.js";
import { mayLoad } from "../src/add-library/may-load.js";
import { namesFor } from "../src/add-library/names.js";
import { parseRequest } from "../src/add-library/request.js";
import { firstInBrowser, firstInNode } from "../src/add-library/try-examples.js";

test.each([
  [[], "Name one library"],
  [["a", "b"], "Name one library"],
  [["a", "--old", "1.0.0"], "Unknown option '--old'"],
  [["a", "--oldest", "^1"], '--oldest takes an exact version, such as 4.0.0, and not "^1"'],
])("the arguments %j are refused", (args, message) => {
  expect(() => parseRequest(args)).toThrow(message);
});

test.each([
  ["2.4.0", undefined, "^2.4.0"],
  ["2.4.0", "2.1.0", "^2.1.0"],
  ["45.8.2", "43.0.0", ">=43.0.0 <46.0.0"],
  ["0.58.1", "0.50.0", ">=0.50.0 <0.59.0"],
])("the peer range of %s from %s is %s", (pin, oldest, range) => {
  expect(peerRange(pin, oldest)).toBe(range);
});

test.each([
  [{ scripts: { test: "vitest" } }, true],
  [{ scripts: { postinstall: "node download.js" } }, false],
  [{ bin: "cli.js" }, false],
  [{ gypfile: true }, false],
])("whether a library with %j may be loaded is %s", (fields, expected) => {
  expect(mayLoad({ name: "a", version: "1.0.0", ...fields })).toBe(expected);
});

test("the README's table stays sorted, and lists a package once", () => {
  const row = (name) => `| [${name}.autofluent](packages/${name}.autofluent) | \`${name}\` |`;
  const readme = (...names) => ["| Package | Library |", "| - | - |", ...names.map(row), "", "Text"].join("\n");
  const added = ["a", "c", "e", "b"].map((name) => withRow(readme("b", "d"), namesFor(name)));
  expect(added).toEqual([readme("a", "b", "d"), readme("b", "c", "d"), readme("b", "d", "e"), readme("b", "d")]);
  expect(withRow("No table", namesFor("a"))).toBeUndefined();
});

test("events without names and likely containers are pointed out", () => {
  const type = (steps, ...skipped) => ({
    members: Object.fromEntries(Object.entries(steps).map(([step, from]) => [step, { from, signatures: [] }])),
    skipped: skipped.map((member) => ({ member })),
  });
  const types = {
    Player: type({ doOn: "on" }),
    Socket: type({ doOn: "on", whenOpen: "on" }),
    Stage: type({ doAddChild: "addChild" }, "removeChild"),
    Sum: type({ doAdd: "add" }),
  };
  expect(adviceOn({ types })).toEqual([
    expect.stringMatching(/`events`: Player\.$/),
    expect.stringMatching(/`containers`: Stage\.$/),
  ]);
});

test("an example that needs a browser is found there, and one that changes nothing is passed over", async () => {
  using project = createScratch({
    "node_modules/lamps/package.json": { type: "module" },
    "node_modules/lamps/index.js": `const { body } = document;
      export class Lit { level = 3 }
      export class Dim { level = body.childElementCount }`,
    "node_modules/chains/package.json": { type: "module" },
    "node_modules/chains/index.js":
      "export const fluent = (o) => ({ level: (level) => ({ $value: Object.assign(o, { level }) }) });",
  });
  const examples = ["Lit", "Dim"].map((type) => ({
    imports: `import { ${type} } from "lamps";`,
    create: `new ${type}()`,
    step: "level",
    property: "level",
    value: "3",
  }));
  expect(firstInNode(project, "chains", examples)).toBeUndefined();
  expect(await firstInBrowser(project, "chains", examples)).toBe(examples[1]);
});
