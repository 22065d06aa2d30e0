import { cpSync, readFileSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import type { UncompiledChain } from "unplugin-autofluent";
import { afterAll, describe, expect, test } from "vitest";
import { type Bundle, bundle, bundlers } from "./support/bundlers.js";
import { project } from "./support/project.js";

const require = createRequire(import.meta.url);
const installed = (name: string): string => `${import.meta.dirname}/../node_modules/${name}`;

// As under pnpm, the application can import the packages that it depends on, but not the core.
const app = createScratch({
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "preserve",
      sourceMap: true,
      skipLibCheck: true,
      types: [],
    },
    files: ["scene.ts"],
  },
})
  .link("three", installed("three"))
  .link("@types/three", installed("@types/three"))
  .link("three.autofluent", packageFolder("three.autofluent"));
cpSync(new URL("fixtures/apps/scene.ts", import.meta.url), app.path("scene.ts"));
afterAll(() => app.remove());

project.write({
  "own/main.js": `import { fluent } from "#widgets";
import { fluent as core } from "fluent-extensions";
export const built = fluent({ children: [], attach(child) { this.children.push(child); }, detach() {} })
  .title("own")
  .$add(core({}).$set({ size: 1 }).$value).$value;
export function fail(widget) {
  fluent(widget)
    .title(1)
    .doFocus("mapped");
}`,
  "own/mixed.js": `import { fluent } from "../plain/index.js";

const stored = fluent({}).title(1);
export const built = fluent([]).$add(stored.size(2)).$value;`,
});

/** The line and file that the source map gives for the first occurrence of `text` in a bundle. */
function originOf({ file, code }: Bundle, text: string): unknown {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, "utf8")));
  return map.findOrigin(lines.length, (lines.at(-1)?.length ?? 0) + 1);
}

describe.each(bundlers)("%s", (bundler) => {
  test("builds a three.js scene in TypeScript, without the generated package", async () => {
    const built = await bundle(bundler, {
      entry: app.path("scene.ts"),
      options: { report: true },
      external: ["three"],
    });
    expect(built.warnings).toEqual([]);
    expect(built.code).not.toMatch(/BaseChain|doUpdateMatrix/);
    expect(originOf(built, "updateMatrix")).toMatchObject({
      fileName: expect.stringMatching(/scene\.ts$/),
      lineNumber: 13,
    });

    const { sun, scene, added } = require(built.file);
    expect(sun).toMatchObject({ castShadow: true, position: { x: 5, y: 10, z: 7 }, shadow: { camera: { far: 50 } } });
    expect(sun.matrix.elements[13]).toBe(10);
    expect(added).toEqual(["sun"]);
    expect(scene.children.map((child: any) => [child.name, child.material?.color.getHexString()])).toEqual([
      ["sun", undefined],
      ["box 0", "ffffff"],
      ["box 1", "ff0000"],
      ["box 2", "ffffff"],
    ]);
  });

  test("compiles a project's own output behind an alias, and the core's chains", async () => {
    const alias = { "#widgets": project.path("plain/index.js") };
    const built = await bundle(bundler, { entry: project.path("own/main.js"), alias });
    expect(built.code).not.toMatch(/BaseChain|whenChange/);
    expect(require(built.file).built).toMatchObject({ title: "own", children: [{ size: 1 }] });
    expect(originOf(built, 'focus("mapped")')).toMatchObject({
      fileName: expect.stringMatching(/main\.js$/),
      lineNumber: 9,
    });
  });

  test("gives a chain that escapes its compact entry", async () => {
    const built = await bundle(bundler, { entry: project.path("own/mixed.js"), options: { report: "error" } });
    expect(built.code).not.toMatch(/whenChange\(/);
    expect(require(built.file).built).toEqual([{ title: 1, size: 2 }]);
  });

  test("warns of a chain that is left alone, which still works", async () => {
    const entry = project.path("own/mixed.js");
    const { file, warnings } = await bundle(bundler, { entry, options: { report: true, compact: false } });
    expect(warnings).toEqual([expect.stringContaining(`${entry}:3:16: not compiled: the chain is stored`)]);
    expect(require(file).built).toEqual([{ title: 1, size: 2 }]);
  });

  test("hands it to a report function instead, and passes over excluded files", async () => {
    const entry = project.path("own/mixed.js");
    const chains: UncompiledChain[] = [];
    const report = (chain: UncompiledChain): void => void chains.push(chain);
    expect((await bundle(bundler, { entry, options: { report, compact: false } })).warnings).toEqual([]);
    await bundle(bundler, { entry, options: { report, compact: false, exclude: "**/own/*.js" } });
    expect(chains).toEqual([{ file: entry, line: 3, column: 16, reason: "the chain is stored" }]);
  });
});
