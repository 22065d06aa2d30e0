import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import { describe, expect, test } from "vitest";
import { levelOf } from "../src/api/change.js";
import { compareReports } from "../src/api/compare-reports.js";
import { compareSteps } from "../src/api/compare-steps.js";
import { compareExports, declaredExports } from "../src/api/declared-exports.js";
import { instantiateReport } from "../src/api/instantiate-report.js";
import { compareApis, readApi, readerOf } from "../src/api/package-api.js";
import { describeChanges } from "../src/changesets/describe-changes.js";
import { reportOf } from "./support/reports.js";

const value = "(value: number)";

describe("reports", () => {
  const base = reportOf({ Mesh: { extends: ["Node"], members: { size: value } }, Node: { members: { id: value } } });

  test("a member that moves down to every type that had it is no change", () => {
    const flat = reportOf({ Mesh: { members: { id: value, size: value } }, Node: { members: { id: value } } });
    expect(compareReports(base, flat)).toEqual([]);
  });

  test("a member that moves up is an addition to the base alone", () => {
    const moved = reportOf({ Mesh: { extends: ["Node"] }, Node: { members: { id: value, size: value } } });
    expect(compareReports(base, moved)).toEqual([{ kind: "added", name: "size", owners: ["Node"] }]);
  });

  test("a removal from a base type is one change, named after the base", () => {
    const changes = compareReports(base, reportOf({ Mesh: { members: { size: value } }, Node: {} }));
    expect(changes).toEqual([{ kind: "removed", name: "id", owners: ["Node", "Mesh"] }]);
    expect(levelOf(changes)).toBe("major");
  });

  test("a member that a derived type goes without is removed", () => {
    const Mesh = { extends: ["Node"], without: ["id"], members: { size: value } };
    const changes = compareReports(base, reportOf({ Mesh, Node: { members: { id: value } } }));
    expect(changes).toEqual([{ kind: "removed", name: "id", owners: ["Mesh"] }]);
  });

  test.each([
    ["a changed signature", { A: { members: { x: "(value: string)" } } }, "major"],
    ["a widened signature", { A: { members: { x: "(value: number | null)" } } }, "minor"],
    ["a renamed parameter", { A: { members: { x: "(x: number)" } } }, "none"],
    [
      "a setter's type that can no longer be spelt out",
      { A: { members: { x: '(value: core.Write<Self, "x">)' } } },
      "none",
    ],
    ["another property's type", { A: { members: { x: '(value: core.Write<Self, "y">)' } } }, "major"],
    ["a new type", { A: { members: { x: value } }, B: {} }, "minor"],
    ["a removed type", {}, "major"],
    ["a renamed chain type", { A: { chain: "A2Chain", members: { x: value } } }, "major"],
    ["a new key for the same chain type", { "lib#A": { chain: "AChain", members: { x: value } } }, "none"],
    ["a chain type that now stands for another type", { B: { chain: "AChain", members: { x: value } } }, "major"],
    ["a required type parameter", { A: { typeParameters: "<T>", members: { x: value } } }, "major"],
    ["a type parameter with a default", { A: { typeParameters: "<T = 1>", members: { x: value } } }, "minor"],
  ])("%s", (_, after, level) => {
    expect(levelOf(compareReports(reportOf({ A: { members: { x: value } } }), reportOf(after)))).toBe(level);
  });
});

describe("generic bases", () => {
  const Mesh = { typeParameters: "<M>", members: { paint: ["(value: M | M[])", "<M>(own: M)"], size: value } };
  const Line = { typeParameters: "<L>", extends: ["Mesh"] };
  const reportPassing = (type: string) =>
    reportOf({
      Grid: { extends: ["Line"], baseTypeArguments: { Line: [type] } },
      Line: { ...Line, baseTypeArguments: { Mesh: ["L"] } },
      Mesh,
    });
  const passing = (type: string) => instantiateReport(reportPassing(type), reportOf({}));

  test("hand their members down with the type arguments that were passed", () => {
    expect(passing("A | B").types.Grid?.members.paint?.signatures).toEqual([
      "(value: (A | B) | (A | B)[])",
      "<M>(own: M)",
    ]);
  });

  test("another argument changes the type that passes it", () => {
    expect(compareReports(passing("A"), passing("B"))).toMatchObject([{ kind: "changed", owners: ["Grid"] }]);
  });

  test.each([
    ["the same bases", reportPassing("A"), "none"],
    ["no arguments either", reportOf({ Grid: { extends: ["Line"] }, Line, Mesh }), "none"],
    [
      "other bases",
      reportOf({ Grid: { members: { ...Mesh.members, paint: ["(value: A)", "<M>(own: M)"] } }, Line, Mesh }),
      "minor",
    ],
    ["a lost step", reportOf({ Grid: { members: { size: value } }, Line, Mesh }), "major"],
  ])("a report without type arguments is compared with one that has %s", (_, after, level) => {
    const before = reportOf({ Grid: { extends: ["Line"] }, Line, Mesh });
    expect(levelOf(compareReports(instantiateReport(before, after), instantiateReport(after, before)))).toBe(level);
  });

  test("the generator's report is understood", async () => {
    const dir = join(workspaceRoot, "packages", "three.autofluent");
    const { report } = (await readApi(readManifest(dir), readerOf(dir))).outputs.get("")!;
    expect(instantiateReport(report, report).types.GridHelper?.members.material?.signatures).toEqual([
      "(value: three.LineBasicMaterial)",
    ]);
  });
});

describe("steps", () => {
  const manifest = (step: object, dialect = {}): any => ({ dialect, steps: { x: step } });
  const event = (...members: string[]) => ({
    kind: "event",
    routes: members.map((member) => ({ via: "viaEmitter", member, key: "x" })),
  });
  const assign = { kind: "assign", property: "x" };
  const nested = (...path: string[]): any => ({ dialect: {}, steps: {}, nestedSteps: { x: { ...assign, path } } });
  const containers = [{ add: "add", remove: "remove", children: "children" }];
  const two = [...containers, { add: "hang", remove: "unhang", children: "lamps" }];

  test.each([
    ["the same statement", manifest(assign), manifest(assign), "none"],
    ["another property", manifest(assign), manifest({ kind: "assign", property: "y" }), "major"],
    ["another kind", manifest(assign), manifest({ kind: "set", property: "x" }), "major"],
    ["the same path", nested("scale"), nested("scale"), "none"],
    ["another path", nested("scale"), nested("skew"), "major"],
    ["a path where there was none", manifest(assign), nested("scale"), "major"],
    ["a further route", manifest(event("on")), manifest(event("on", "addListener")), "none"],
    ["another route", manifest(event("on")), manifest(event("addListener")), "major"],
    ["routes in another order", manifest(event("on", "listen")), manifest(event("listen", "on")), "major"],
    ["a new container", manifest(assign), manifest(assign, { containers }), "minor"],
    ["a lost container", manifest(assign, { containers }), manifest(assign), "major"],
    [
      "containers in another order",
      manifest(assign, { containers: two }),
      manifest(assign, { containers: two.toReversed() }),
      "major",
    ],
    ["a setter route", manifest(assign), manifest(assign, { setterRoute: { method: "set", marker: "set" } }), "major"],
  ])("%s", (_, before, after, level) => {
    expect(levelOf(compareSteps(before, after))).toBe(level);
  });
});

test.each([
  ["a renamed parameter", "export interface Box<Key, Thing = 1> {}", "none"],
  ["a further optional parameter", "export type Box<Key, Item = 1, More = 1> = 1;", "none"],
  ["a further export", "export interface Box<Key, Item = 1> {} export declare function open(): void;", "minor"],
  ["swapped parameters", "export interface Box<Item, Key = 1> {}", "major"],
  ["a parameter that is now required", "export interface Box<Key, Item> {}", "major"],
  ["a lost parameter", "export interface Box<Key> {}", "major"],
  ["a lost export", "interface Box<Key, Item = 1> {}", "major"],
])("in the declarations, %s", (_, after, level) => {
  const before = declaredExports("export interface Box<Key, Item = 1> {}");
  expect(levelOf(compareExports(before, declaredExports(after)))).toBe(level);
});

describe("packages", () => {
  const exports = { ".": { types: "./dist/index.d.ts" } };
  const apiOf = (files: Record<string, string>, manifest = {}) =>
    readApi({ name: "lib", version: "1.0.0", exports, ...manifest }, async (path) => files[path]);

  test("a hand-written package has its exports and their public members", async () => {
    const { names } = await apiOf({
      "src/index.ts": 'export * from "./a/box.js"; export type { Verbs as Chain } from "./verbs.js";',
      "src/a/box.ts": "export class Box { size = 1; private key = 1; #id = 1; $$own = 1; [Symbol.iterator]() {} }",
      "src/verbs.ts": "interface Base { $tap(): this } export interface Verbs extends Base {} export const other = 1;",
    });
    expect(names.toSorted()).toEqual(["lib", "lib: Box", "lib: Box.size", "lib: Chain", "lib: Chain.$tap"]);
  });

  test("a type that moves to another package of the workspace, and is re-exported, is no change", async () => {
    const type = "export interface Step { kind: string }";
    const core = { name: "core", version: "1.0.0", exports: { "./data": { types: "./out/data.d.ts" } } };
    const moved = async (path: string) =>
      path === "src/index.ts" ? 'export type { Step } from "core/data";' : undefined;
    const after = (text: string) =>
      readApi({ name: "lib", version: "1.0.0", exports }, moved, [{ manifest: core, read: async () => text }]);
    const before = await apiOf({ "src/index.ts": type });
    expect(compareApis(before, await after(type))).toEqual([]);
    expect(describeChanges(compareApis(before, await after("export interface Step {}")))).toBe(
      "- Removed `lib: Step.kind`",
    );
  });

  test("a further entry is compared on its own, and named", async () => {
    const main = { "generated/report.json": JSON.stringify(reportOf({ A: { members: { x: value } } })) };
    const withAddons = (members: Record<string, string>) =>
      apiOf(
        { ...main, "generated/addons/report.json": JSON.stringify(reportOf({ A: { members } })) },
        { exports: { ...exports, "./addons": {} } },
      );
    expect(describeChanges(compareApis(await apiOf(main), await withAddons({})))).toBe("- Added `lib/addons`");
    const changes = compareApis(await withAddons({ x: value }), await withAddons({}));
    expect(describeChanges(changes)).toBe("- Removed `lib/addons: A.x`");
  });

  test.each([
    [">=1.0.0 <3.0.0", "none"],
    ["^1.2.0", "major"],
    ["^2.0.0", "major"],
  ])("a peer range from ^1.0.0 to %s is %s", async (range, level) => {
    const before = await apiOf({}, { peerDependencies: { peer: "^1.0.0" } });
    expect(levelOf(compareApis(before, await apiOf({}, { peerDependencies: { peer: range } })))).toBe(level);
  });

  test("an extension method that is lost while its chain member stays is a removal", async () => {
    const withExtensions = (Mesh: object) => {
      const extensions = { classes: { Node: { steps: ["withId"] }, Mesh: { extends: ["Node"], steps: [], ...Mesh } } };
      return apiOf({ "generated/report.json": JSON.stringify({ ...reportOf({}), extensions }) });
    };
    const after = await withExtensions({ skipped: [{ member: "withId", reason: "taken" }] });
    expect(describeChanges(compareApis(await withExtensions({}), after))).toBe("- Removed `Mesh.withId`");
  });

  test.each([
    [[], ""],
    [["withSize"], "- Removed `Mesh.withSize`"],
  ])("a class that now only inherits extension methods loses its own: %j", async (steps, description) => {
    const withExtensions = (extensions: object) =>
      apiOf({ "generated/report.json": JSON.stringify({ ...reportOf({}), extensions }) });
    const Node = { steps: ["withId"] };
    const before = await withExtensions({ classes: { Node, Mesh: { extends: ["Node"], steps } } });
    const after = await withExtensions({ classes: { Node }, skippedClasses: { Mesh: "cannot merge" } });
    expect(describeChanges(compareApis(before, after))).toBe(description);
  });

  test("a lost entry or command is a removal", async () => {
    const changes = compareApis(await apiOf({}, { bin: { go: "go.js" } }), await apiOf({}, { exports: {} }));
    expect(describeChanges(changes)).toBe("- Removed `lib`, `command go`");
  });

  test.each([
    ["{", "generated/report.json of lib is not valid JSON"],
    ['{ "format": 2 }', "generated/report.json of lib is not in format 1"],
    ["null", "generated/report.json of lib is not in format 1"],
  ])("the report %s is refused", async (text, message) => {
    await expect(apiOf({ "generated/report.json": text })).rejects.toThrow(message);
  });
});

describe("descriptions", () => {
  test("what breaks comes first, and a changed signature is spelled out", () => {
    const before = reportOf({ A: { members: { gone: value, size: value, wide: value } }, B: { extends: ["A"] } });
    const members = { fresh: value, size: "(value: string)", wide: "(value?: number)" };
    expect(describeChanges(compareReports(before, reportOf({ A: { members }, B: {}, C: {} }))).split("\n")).toEqual([
      "- Removed `A.gone` (in 2 types), `B.size`, `B.wide`",
      "- Changed `A.size`: was `(value: number)`, now `(value: string)`",
      "- Widened `A.wide`",
      "- Added `A.fresh`, `CChain`",
    ]);
  });

  test("a long list is cut short, and counts the rest", () => {
    const text = describeChanges(Array.from({ length: 500 }, (_, i) => ({ kind: "added", name: `m${i}` })));
    expect(text).toMatch(/^- Added `m0`, .*`m11` and 488 more$/);
  });

  test("an upstream's text stays inside its code span", () => {
    const text = describeChanges([{ kind: "changed", name: "a\n---\n<b>", after: "(value: `${number}px`)" }]);
    expect(text).toBe("- Changed `a --- <b>`: now `` (value: `${number}px`) ``");
  });
});
