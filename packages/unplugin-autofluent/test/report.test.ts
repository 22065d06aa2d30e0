// What the report says of files that are not compiled, and when it fails a build.
import { build } from "esbuild";
import { type Plugin, rollup } from "rollup";
import autofluent, { type Options, type UncompiledChain } from "unplugin-autofluent";
import { describe, expect, test } from "vitest";
import { project } from "./support/project.js";

const IMPORT = 'import { fluent } from "../plain/index.js";';
const MISSPELT = `\n${IMPORT}\nfluent(o).titel(1);`;

project.write({
  "report/main.js": MISSPELT,
  "report/page.astro": `---${MISSPELT}\n---\n<p>fluent</p>`,
  "report/Card.svelte": `<p>Card</p>\n<script>${MISSPELT}</script>`,
  "report/notes.txt": IMPORT,
  "report/other.js": 'import { fluent } from "./look-alike.js"; fluent(1);',
  "report/kit.js": 'export * as widgets from "../plain/index.js";',
  "report/barrel.js": 'import { widgets } from "./kit.js"; widgets.fluent(o).title(1);',
  "report/look-alike.js": "export const fluent = console.log;",
  "node_modules/widgets-kit/index.js": 'import { fluent } from "../../plain/index.js"; fluent(o).title(1);',
});

/** Stands for the plugins of frameworks, and is listed after ours. */
const toJavaScript: Plugin = {
  name: "to-javascript",
  transform(code, id) {
    if (id.endsWith(".txt")) return `export default ${JSON.stringify(code)};`;
    return /\.(astro|svelte)$/.test(id) ? /import.*;/s.exec(code)?.[0] : undefined;
  },
};

async function warningsOf(file: string, options: Options): Promise<string[]> {
  const warnings: string[] = [];
  await rollup({
    input: project.path(file),
    external: /^fluent-extensions/,
    plugins: [autofluent.rollup(options), toJavaScript],
    onwarn: ({ message }) => warnings.push(message.replace(/^.*[\\/](?=[\w.]+:\d)/, "")),
  });
  return warnings;
}

const imports = 'and imports "../plain/index.js"';
const unknown = 'not compiled: "titel" is not a step of this package';

test.each<[string, Options, string[]]>([
  ["report/page.astro", {}, [`page.astro:2:24: not compiled: the file does not match the include option, ${imports}`]],
  ["report/page.astro", { include: "**/*.astro" }, [`page.astro:3:1: ${unknown}`]],
  ["report/Card.svelte", {}, [`Card.svelte:4:1: ${unknown}`]],
  ["report/main.js", { include: "**/*.ts" }, [expect.stringMatching(/^main.js:2:24: .* the include option/)]],
  ["report/main.js", { exclude: "**/main.js" }, []],
  ["node_modules/widgets-kit/index.js", {}, [expect.stringMatching(/^index.js:1:24: .* is in node_modules/)]],
  ["node_modules/widgets-kit/index.js", { exclude: [] }, []],
  ["report/barrel.js", { include: "**/*.ts" }, [expect.stringMatching(/^barrel.js:1:25: .* the include option/)]],
  ["report/notes.txt", {}, []],
  ["report/other.js", { include: "**/*.ts" }, []],
])("%s with %j", async (file, options, warnings) => {
  expect(await warningsOf(file, { ...options, report: true })).toEqual(warnings);
});

test("a component that no plugin has compiled yet, as in esbuild", async () => {
  const chains: UncompiledChain[] = [];
  const plugins = [autofluent.esbuild({ report: (chain) => void chains.push(chain) })];
  await build({
    entryPoints: [project.path("report/Card.svelte")],
    loader: { ".svelte": "text" },
    write: false,
    plugins,
  });
  expect(chains).toMatchObject([{ line: 3, reason: `no plugin has made JavaScript of the file, ${imports}` }]);
});

describe("failing the build", () => {
  const report = ({ reason }: UncompiledChain): void => {
    throw new Error(reason);
  };
  const others = ["report/page.astro", "report/Card.svelte", "node_modules/widgets-kit/index.js"];

  test("a function that throws does so over a plain module, or one that include names", async () => {
    await expect(warningsOf("report/main.js", { report })).rejects.toThrow("is not a step");
    await expect(warningsOf("report/Card.svelte", { report, include: /\.svelte$/ })).rejects.toThrow("is not a step");
  });

  test.each(others)('over %s it warns, and only "error" fails', async (file) => {
    expect(await warningsOf(file, { report })).toEqual([expect.stringContaining("not compiled")]);
    await expect(warningsOf(file, { report: "error" })).rejects.toThrow("not compiled");
  });
});
