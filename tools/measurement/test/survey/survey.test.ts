// The tool itself, on small packages that are installed from local folders.
import { existsSync, readdirSync } from "node:fs";
import { tryRun } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { generate, type Generated } from "autofluent";
import { afterAll, expect, test } from "vitest";
import { addedErrors } from "../../src/survey/compile.js";
import { completenessFaults } from "../../src/survey/completeness.js";
import { generateBoth } from "../../src/survey/generations.js";
import { type Library, readLibraries, slugOf, surveyFile } from "../../src/survey/libraries.js";
import { LimitedWorker } from "../../src/survey/limits.js";
import { missingImports } from "../../src/survey/missing-imports.js";
import { prepareProject } from "../../src/survey/project.js";

const scratch = createScratch();
afterAll(() => scratch.remove());

const local = (name: string): Library => ({
  name,
  area: "host",
  globals: [],
  install: { [name]: `file:../../${name}` },
});
const lamps = local("lamps");
const manifest = { version: "1.0.0", type: "module", exports: "./index.js" };
const LEAVE_TRACE = `require('node:fs').writeFileSync(process.env.SURVEY_TRACE, '')`;

scratch.write({
  "lamps/package.json": { ...manifest, name: "lamps", scripts: { postinstall: `node -e "${LEAVE_TRACE}"` } },
  // The library has an error of its own.
  "lamps/index.d.ts": `export declare class Lamp { watts: number; toggle(): void }
    export interface Bulb extends Lamp { lit: boolean }
    export declare const spare: Array<1, 2>;`,
  "lamps/index.js": `throw new Error("The library was run.");`,
  "shades/package.json": { ...manifest, name: "shades" },
  "shades/index.d.ts": "export interface Shade { colour: string }",
  // Only a bundler follows an import without a file extension.
  "wicks/package.json": { ...manifest, name: "wicks" },
  "wicks/index.d.ts": 'export * from "./wick";',
  "wicks/wick.d.ts": "export interface Wick { length: number }",
  "list.json": [lamps, local("shades"), local("wicks")],
  "setups/lamps.ts": `import { Lamp } from "lamps"; import { fluent } from "./generated/index.js"; fluent(new Lamp()).watts(40).doToggle();`,
  "setups/shades.ts": `import type { Shade } from "shades"; import { fluent } from "./generated/index.js";
    declare const shade: Shade; fluent(shade).colour(3);`,
  "page.md": "# Text by hand\n\n",
});

function survey(...names: string[]) {
  const paths = [
    "--dir",
    scratch.path("installs"),
    "--list",
    scratch.path("list.json"),
    "--page",
    scratch.path("page.md"),
  ];
  const env = { SURVEY_TRACE: scratch.path("trace"), npm_config_offline: "true" };
  return tryRun(process.execPath, ["--import=tsx", surveyFile("../src/survey/main.ts"), ...paths, ...names], { env });
}

const project = () => prepareProject(lamps, scratch.path("installs"));

test("each run adds its rows in the order of the list, and a fault fails it", async () => {
  expect(await survey("shades")).toMatchObject({ status: 1, stdout: expect.stringContaining("setup.ts:2 TS2345") });
  // A formatter may pad the table's cells.
  scratch.write({ "page.md": scratch.read("page.md").replaceAll(" |", "   |") });
  expect(await survey("wicks", "lamps")).toMatchObject({ status: 0, stdout: "wicks: ok\nlamps: ok\n" });
  const page = scratch.read("page.md");
  expect(page).toMatch(/^# Text by hand\n\n## Results\n/);
  expect(page).toContain("- `--extend`: 1 right, 2 refused, 0 wrong.\n- Set-ups that compile: 1 of 2.");
  expect(page.split("\n").slice(-4)).toEqual([
    "| lamps | file:../../lamps | host | 2 | 3 | ok | ok | 0 | ok | ok, 1 class | ok |",
    "| shades | file:../../shades | host | 1 | 1 | ok | ok | 0 | ok | refused | **1 error** |",
    "| wicks | file:../../wicks | host | 1 | 1 | ok | refused | 0 | ok | refused |  |",
    "",
  ]);
  expect(existsSync(scratch.path("trace"))).toBe(false);
});

test.each([
  [{ minutes: 0.0001, megabytes: 4096 }, "Not finished after 0.0001 minutes."],
  [{ minutes: 5, megabytes: 16 }, "Its heap is limited to 16 MB."],
])("a library that passes the limits %o fails its row", async (limits, message) => {
  using worker = new LimitedWorker(limits);
  const { chains } = await worker.run({ library: lamps, root: scratch.path("installs"), setup: "" });
  expect(chains).toEqual({ error: expect.stringContaining(message) });
});

test("the output without `--extend`, which is taken from the one with it, is what the generator gives", async () => {
  const installed = await project();
  const { files } = generateBoth(installed, lamps, "bundler").chains as Generated;
  const plain = generate({ input: "lamps", out: "generated" }, { cwd: installed.dir }).files;
  // The report and steps.json also list the extension methods.
  const codeOf = (all) => [...all].filter(([name]) => !name.endsWith(".json"));
  expect(codeOf(files)).toEqual(codeOf(plain));
  expect({ ...JSON.parse(files.get("steps.json")), extensions: undefined }).toEqual(
    JSON.parse(plain.get("steps.json")),
  );
});

test("an error that the output causes in the library's own file counts", async () => {
  const merge = `import "lamps"; declare module "lamps" { interface Lamp { lit: string } }`;
  const errors = await addedErrors((await project()).write({ "merge.d.ts": merge }), lamps, "bundler", ["merge.d.ts"]);
  expect(errors).toEqual([expect.stringMatching(/^node_modules.lamps.index\.d\.ts:2 TS2430/)]);
});

test("a syntax error in the library, which keeps the compiler from checking types, is no pass", async () => {
  const files = { "node_modules/torn/index.d.ts": "export class {", "uses.d.ts": 'import "torn";' };
  expect(await addedErrors((await project()).write(files), lamps, "bundler", ["uses.d.ts"])).not.toEqual([]);
});

test("an import that Node cannot resolve is found", async () => {
  const script = ["lamps", "lamps/hidden", "absent", "node:fs", "editor"].map((name) => `import "${name}";`).join("\n");
  const library = { ...lamps, hostModules: ["editor"] };
  const missing = await missingImports((await project()).write({ "imports.js": script }), library, "imports.js");
  expect(missing).toEqual(["lamps/hidden", "absent"]);
});

test("the completeness check finds a step that the chains lack", async () => {
  const installed = await project();
  const file = "node_modules/lamps/index.d.ts";
  installed.write({ [file]: installed.read(file).replace("watts: number;", "watts: number; volts: number;") });
  expect(completenessFaults(installed.dir, lamps)).toContainEqual(expect.stringMatching(/^missing .*Lamp\.volts/));
});

test("the list has 100 libraries with exact versions, and each set-up belongs to one", () => {
  const libraries = readLibraries();
  const files = new Set(libraries.map((library) => `${slugOf(library)}.ts`));
  expect([libraries.length, files.size]).toEqual([100, 100]);
  const versions = libraries.flatMap(({ install }) => Object.values(install));
  expect(versions.filter((version) => !/^\d+\.\d+\.\d+$/.test(version))).toEqual([]);
  expect(readdirSync(surveyFile("setups")).filter((file) => !files.has(file))).toEqual([]);
});
