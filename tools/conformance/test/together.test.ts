// Small applications, which are type-checked and run as a user would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { installWith, setupsOf } from "./support/releases.js";
import { packageNamed } from "./support/packages.js";

const three = packageNamed("three.autofluent");
const node = packageNamed("node.autofluent");
const app = createScratch();
const older = setupsOf(three)[0]?.releases ?? [];
// A package manager installs a package once for each version of its peer.
const olderInstall = installWith(three, older);
afterAll(() => {
  app.remove();
  olderInstall.remove();
});

for (const { name, folder } of [three, node, packageNamed("dom.autofluent")]) app.link(name, folder);
for (const name of ["three", "@types/three"]) app.link(name, join(three.folder, "node_modules", name));
for (const { name, folder } of older) app.link(`${name}-old`, folder);
app.link("three.autofluent-old", olderInstall.dir);
app.link("@types/node", join(node.folder, "node_modules/@types/node"));

const files = ["two-copies", "two-packages"].map((name) => {
  const source = readFileSync(join(import.meta.dirname, "fixtures", `${name}.ts`), "utf8");
  const script = ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
  return app.write({ [`${name}.ts`]: source, [`${name}.js`]: script }).path(`${name}.ts`);
});

const outputOf = async (file: string): Promise<unknown> => JSON.parse(await run(process.execPath, [app.path(file)]));

test.each(compilers)(
  "two copies of three.js, and several packages in one file, compile on TypeScript %s",
  async (compiler) => {
    expect(await typeCheck(compiler, files, { types: ["node"] })).toEqual([]);
  },
);

test("the objects of two copies of three.js are chained in one app", async () => {
  expect(await outputOf("two-copies.js")).toEqual({
    distinct: true,
    light: [2, [1, 2, 3], true],
    camera: [[4, 5, 6], 2, true],
    mesh: true,
    foreign: ["foreign", [7, 8, 9], true],
    events: ["DirectionalLight", "PerspectiveCamera 30"],
  });
});

test("several packages work together in one file", async () => {
  expect(await outputOf("two-packages.js")).toEqual(["aborted"]);
});
