// Which files are converted, under which tsconfig, and what is refused.
import { readFileSync } from "node:fs";
import path from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";
import { convert } from "../../src/convert/convert.js";
import { REASONS } from "../../src/convert/model/reasons.js";
import { replaceFiles } from "../../src/convert/write/replace-files.js";
import { generate } from "../../src/index.js";
import { createShapesProject, EXTEND, FLUENT } from "./project.js";

const PLAIN = 'import { Item } from "shapes";\nconst a = new Item();\na.size = 2;\na.show();\n';
const stamp = { generator: "autofluent", format: 1, dialect: {}, steps: {} };

const project = createShapesProject({
  "src/a.ts": PLAIN,
  "notes/a.txt": "",
  "old/extend.d.ts": "export {};",
  "old/steps.json": stamp,
  "new/index.d.ts": "export {};",
  "new/steps.json": { ...stamp, format: 2 },
});
afterAll(() => project.remove());

test.each([
  [["missing"], FLUENT, "Cannot find the file missing."],
  [["notes"], FLUENT, "Found no TypeScript or JavaScript source files in notes."],
  [["notes/a.txt"], FLUENT, "notes/a.txt is not a TypeScript or JavaScript file."],
  [["src"], "absent.autofluent", "Cannot find the module absent.autofluent."],
  [["src"], "shapes", "shapes has no steps.json."],
  [["src"], "./old/extend.js", "it does not list the extension methods. Generate it again"],
  [["src"], "./new/index.js", "reads format 1"],
])("refuses %j with %s", (inputs, module, message) => {
  expect(() => convert(inputs, { cwd: project.dir, with: [module] })).toThrow(message);
});

test("writes nothing if a file was edited meanwhile", () => {
  const { files } = convert(["src"], { cwd: project.dir, with: [EXTEND] });
  project.write({ "src/a.ts": `${PLAIN}// edited\n` });
  expect(() => replaceFiles(files, project.dir)).toThrow("src/a.ts changed during the conversion");
  expect(project.read("src/a.ts")).toBe(`${PLAIN}// edited\n`);
});

test("each file has its own tsconfig, and generated files are passed over", { timeout: 60_000 }, () => {
  const compilerOptions = { module: "preserve", lib: ["es5"], types: [], paths: { alias: ["../node_modules/shapes"] } };
  const aliased = PLAIN.replace("shapes", "alias");
  using two = createShapesProject({
    "src/a.ts": aliased,
    "app/tsconfig.json": { compilerOptions },
    "app/a.ts": aliased,
  });
  const changes = (tsconfig?: string) =>
    convert(["."], { cwd: two.dir, with: [FLUENT], minSteps: 2, tsconfig }).files.map(({ file, converted }) => [
      file.slice(two.dir.length),
      converted,
    ]);
  expect(changes()).toEqual([
    ["/app/a.ts", 1],
    ["/src/a.ts", 0],
  ]);
  expect(changes("app/tsconfig.json")).toEqual([
    ["/app/a.ts", 1],
    ["/src/a.ts", 1],
  ]);
});

test("a file that defines the extended classes does not import their extension methods", { timeout: 60_000 }, () => {
  const run = "const lamp = new Lamp();\nlamp.watts = 1;\nlamp.isOn = true;\n";
  using own = createShapesProject({
    "src/lamp.ts": `export class Lamp { watts = 40; isOn = false; }\n${run}`,
    "src/main.ts": `import { Lamp } from "./lamp.js";\n${run}`,
  });
  const { files } = generate({ input: "src/lamp.ts", out: "src/own", extend: true }, { cwd: own.dir, check: false });
  own.write(Object.fromEntries(Array.from(files, ([name, text]) => [`src/own/${name}`, text])));
  const [lamp, main] = convert(["src"], { cwd: own.dir, with: ["src/own/extend.js"] }).files;
  expect(lamp.left.map(({ reason }) => reason)).toEqual(["import-cycle", "import-cycle"]);
  expect(main.after.text).toContain('import "./own/extend.js";\nconst lamp = new Lamp()\n  .withWatts(1)');
});

test("the manual explains every reason", () => {
  const page = readFileSync(path.join(workspaceRoot, "docs/adopting.md"), "utf8");
  expect(page.match(/(?<=^\| `)[a-z][a-z-]+(?=`)/gm)).toEqual(Object.keys(REASONS));
});
