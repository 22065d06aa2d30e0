// Each build imports one file both as code and as text. Only the code may be compiled.
import { readFileSync } from "node:fs";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import autofluent from "unplugin-autofluent";
import * as vite from "vite";
import { expect, test } from "vitest";
import webpack from "webpack";
import { IMPORT, project } from "./support/project.js";

const SNIPPET = `${IMPORT} export const run = (o) => fluent(o).doFocus(1).$value;`;
project.write({ "snippet.js": SNIPPET, "copy.text.js": SNIPPET });

function entryWith(name: string, source: string): string {
  const main = `import { run } from "./snippet.js"; import text from ${source}; console.log(run, text);`;
  return project.write({ [`${name}.js`]: main }).path(`${name}.js`);
}

function expectBoth(bundle = ""): void {
  expect(bundle.match(/fluent\(o\)\.doFocus\(1\)/g)).toHaveLength(1);
  expect(bundle.match(/\.focus\(1\)/g)).toHaveLength(1);
}

const inNamespace: esbuild.Plugin = {
  name: "source",
  setup(build) {
    build.onResolve({ filter: /^source:/ }, () => ({ path: project.path("snippet.js"), namespace: "source" }));
    build.onLoad({ filter: /./, namespace: "source" }, ({ path }) => ({
      contents: readFileSync(path),
      loader: "text",
    }));
  },
};

test.each(['"./snippet.js" with { type: "text" }', '"./copy.text.js"', '"source:snippet"'])(
  "esbuild: %s",
  async (source) => {
    const { outputFiles } = await esbuild.build({
      entryPoints: [entryWith("for-esbuild", source)],
      bundle: true,
      write: false,
      loader: { ".text.js": "text" },
      plugins: [autofluent.esbuild(), inNamespace],
    });
    expectBoth(outputFiles[0]?.text);
  },
);

test.each(['"./copy.text.js" with { type: "text" }', '"./snippet.js?raw"'])("Rollup: %s", async (source) => {
  const asText = {
    name: "as-text",
    resolveId: (id: string) => (id.endsWith("?raw") ? project.path(id) : undefined),
    load: (id: string) => (id.endsWith("?raw") ? SNIPPET : undefined),
    transform: (code: string, id: string) =>
      /(\?raw|\.text\.js)$/.test(id) ? `export default ${JSON.stringify(code)}` : undefined,
  };
  const build = await rollup({ input: entryWith("for-rollup", source), plugins: [autofluent.rollup(), asText] });
  expectBoth((await build.generate({})).output[0].code);
});

test.each(['"./snippet.js?raw"', '"./copy.text.js"'])("Vite and Rolldown: %s", async (source) => {
  const asText: vite.Plugin = {
    name: "as-text",
    load: (id) => (id.endsWith(".text.js") ? { code: SNIPPET, moduleType: "text" } : undefined),
  };
  const result = await vite.build({
    configFile: false,
    root: project.dir,
    logLevel: "silent",
    plugins: [autofluent.vite(), asText],
    build: { write: false, minify: false, lib: { entry: entryWith("for-vite", source), formats: ["es"] } },
  });
  expectBoth((result as vite.Rollup.RollupOutput[])[0]?.output[0].code);
});

test.each(['"./snippet.js" with { type: "text" }', '"./copy.text.js"'])("webpack: %s", async (source) => {
  const config: webpack.Configuration = {
    mode: "none",
    entry: entryWith("for-webpack", source),
    output: { path: project.path("as-text") },
    module: { rules: [{ test: /\.text\.js$/, type: "asset/source" }] },
    plugins: [autofluent.webpack()],
  };
  await new Promise((resolve) => webpack(config, resolve));
  expectBoth(project.read("as-text/main.js"));
});
