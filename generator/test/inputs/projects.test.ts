// Projects whose setup decides what the output must be, or what an import means.
import { typeCheck } from "@autofluent/testing/compilers";
import { afterAll, describe, expect, test } from "vitest";
import { generate, membersOf } from "../../src/index.js";
import { createProject, packageOf } from "../cli/command.js";

test("a project with checkJs finds no error in any generated script", async () => {
  using project = createProject({
    "package.json": { type: "module" },
    "bell.js": "export class Bell { pitch = 1; ring() {} }",
  });
  const { files } = generate({ input: "bell.js", out: ".", extend: true }, { cwd: project.dir });
  project.write(Object.fromEntries(files));
  const scripts = [...files.keys()].filter((name) => name.endsWith(".js")).sort();
  expect(scripts).toEqual(["compact.js", "extend.js", "index.js"]);
  const paths = scripts.map((name) => project.path(name));
  expect(await typeCheck("7", paths, { checkJs: true, noUnusedLocals: true })).toEqual([]);
});

describe("a referenced project", () => {
  const tsconfigOf = (references: string[], paths = {}) => ({
    compilerOptions: { composite: true, outDir: "dist", paths: { "~/*": ["./src/*"], ...paths } },
    include: ["src"],
    references: references.map((path) => ({ path })),
  });
  const derived = (name: string) => `import { Base } from "~/base";\nexport declare class ${name} extends Base {}`;
  // Each project has a `~/base` of its own, so the wrong paths give the wrong steps, and no error.
  const project = createProject({
    "app/tsconfig.json": tsconfigOf(["../ui", "../absent", "../broken"], { ui: ["../ui/src/index.ts"] }),
    "app/src/base.ts": "export class Base { ofApp = 1 }",
    "app/src/model.ts": `${derived("Page")}\nexport { Panel, Store } from "ui";`,
    "ui/tsconfig.json": tsconfigOf(["../data/tsconfig.lib.json"]),
    "ui/src/base.ts": "export class Base { ofUi = 1 }",
    "ui/src/index.ts": `${derived("Panel")}\nexport { Store } from "data";`,
    "data/tsconfig.lib.json": tsconfigOf(["../app"]),
    "data/package.json": { name: "data", types: "dist/index.d.ts" },
    "data/src/base.ts": "export class Base { ofData = 1 }",
    "data/dist/index.d.ts": derived("Store"),
    "broken/tsconfig.json": { extends: "./absent.json" },
    "package.json": { type: "module" },
  });
  project.link("data", project.path("data"));
  afterAll(() => project.remove());

  test("resolves its sources and its built declarations with its own paths", () => {
    const { report, leftOut, warnings } = generate({ input: "app/src/model.ts", out: "out" }, { cwd: project.dir });
    const steps = ["Page", "Panel", "Store"].map((type) => [...membersOf(report, type).keys()]);
    expect(steps).toEqual([["ofApp"], ["ofUi"], ["ofData"]]);
    expect(leftOut).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(/^Cannot read broken.tsconfig.json.* are ignored\.$/)]);
  });
});

describe("the advice for a module without types", () => {
  const project = createProject({
    "package.json": { workspaces: ["packages/*"], dependencies: { listed: "file:../listed" } },
    "tsconfig.json": { compilerOptions: { paths: { "@app/*": ["./src/*"] } }, files: [] },
    ...packageOf(
      "@acme/unbuilt",
      { exports: { ".": "./out/main.js", "./x": { types: "./out/x.d.ts" } } },
      {},
      "packages/a",
    ),
    ...packageOf("scripts", {}, {}, "packages/b"),
    ...packageOf("unlinked", {}, {}, "packages/c"),
    ...packageOf("typed", { types: "index.d.ts" }, { "index.d.ts": "export {};" }),
  });
  project.link("@acme/unbuilt", project.path("packages/a")).link("scripts", project.path("packages/b"));
  afterAll(() => project.remove());

  function errorFor(input: string): string {
    try {
      return `No error: ${generate({ input, out: "out" }, { cwd: project.dir }).warnings.join()}`;
    } catch (error) {
      return (error as Error).message;
    }
  }

  test.for([
    ["@acme/unbuilt", "Build @acme/unbuilt first: packages/a/out/main.js is missing."],
    ["@acme/unbuilt/x", "Build @acme/unbuilt first: packages/a/out/x.d.ts is missing."],
    ["scripts", "scripts is your package in packages/b."],
    ["unlinked", "unlinked is this workspace's package in packages/c, and is not linked here."],
    ["listed", "Install the project's dependencies."],
    ["@app/absent", `It matches "@app/*" in the tsconfig's paths`],
    ["components/Button", /neither among the project's dependencies|a file or an installed package named/],
    ["typed/absent", /typed has no (declarations for this )?module/],
  ] as const)("%s, as an import or as an input, names no public package", ([specifier, advice]) => {
    project.write({ "model.ts": `import type { X } from "${specifier}";\nexport class Model { x?: X }` });
    for (const message of [errorFor("model.ts"), errorFor(specifier)]) {
      expect(message).toMatch(advice);
      expect(message).not.toMatch(/npm install|@types/);
    }
  });

  test("a package in which nothing is found suggests a pattern", () => {
    expect(errorFor("typed")).toMatch(/^Nothing to generate.* a pattern such as "typed\/\*\*"\.$/);
  });
});
