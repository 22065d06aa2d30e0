import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, launchBrowser, type Page, withPage } from "@autofluent/testing/browser";
import { typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch, Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import { build } from "esbuild";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type CodeBlock, codeBlocks } from "../src/code-blocks.js";
import { linkWorkspace } from "../src/link-workspace.js";

const ignore = ["**/{node_modules,dist,fixtures}/**", "**/CHANGELOG.md"];
const pages = globSync("**/*.md", { cwd: workspaceRoot, ignore })
  .sort()
  .map((page) => [page, codeBlocks(readFileSync(join(workspaceRoot, page), "utf8"))] as const)
  .filter(([, blocks]) => blocks.length > 0);

const projects = linkWorkspace(createScratch({}, { inside: join(import.meta.dirname, "..") }));
let browser: Browser | undefined;
afterAll(async () => {
  await browser?.close();
  projects.remove();
});

/** Runs a block in a process or a page of its own, and returns what it printed. */
async function runBlock(project: Scratch, { file, runs }: CodeBlock): Promise<string> {
  if (runs === "browser") {
    let printed = "";
    const use = async (page: Page) => {
      printed = (await page.consoleMessages()).map((message) => message.text()).join("\n");
    };
    await withPage(project.path(file), use, { browser: (browser ??= await launchBrowser()) });
    return printed;
  }
  const format = /\.c[jt]s$/.test(file) ? "cjs" : "esm";
  const outfile = project.path(`${file}.${format === "cjs" ? "cjs" : "mjs"}`);
  const entryPoints = [project.path(file)];
  await build({ entryPoints, outfile, format, bundle: true, packages: "external", platform: "node", target: "node20" });
  return run(process.execPath, [outfile], { cwd: project.dir, env: { NO_COLOR: "1", FORCE_COLOR: undefined } });
}

describe.each(pages)("%s", (page, blocks) => {
  const project = new Scratch(projects.path(page.replaceAll("/", "-")));

  beforeAll(async () => {
    project.write({
      "package.json": { type: "module" },
      ...Object.fromEntries(blocks.map((each) => [each.file, each.code])),
    });
    if (blocks.some(({ file }) => file === "autofluent.config.ts")) {
      await run(process.execPath, [join(packageFolder("autofluent"), "bin/autofluent.js"), "generate"], {
        cwd: project.dir,
      });
    }
  });

  test("compiles", async () => {
    const files = blocks.map(({ file }) => project.path(file));
    expect(new Set(files).size).toBe(files.length);
    const options = { types: ["node"], allowJs: true, checkJs: true, jsx: "preserve", lib: ["esnext", "dom"] };
    expect(await typeCheck("7", files, options)).toEqual([]);
  });

  test.each(blocks.filter(({ runs }) => runs !== "nowhere"))("$file runs in $runs", async (block) => {
    const lines = (await runBlock(project, block)).split("\n");
    expect(lines).toEqual(expect.arrayContaining([...block.prints]));
  });
});

test("blocks are found wherever Markdown has them", () => {
  const page =
    "- item\n\n  ```js browser\n  a // prints 1\n  ```\n\n```sh\nb\n```\n\n~~~typescript no-run file=src/c.ts\nc\n~~~";
  expect(codeBlocks(page)).toEqual([
    { file: "block-1.js", code: "a // prints 1", runs: "browser", prints: ["1"] },
    { file: "src/c.ts", code: "c", runs: "nowhere", prints: [] },
  ]);
  expect(() => codeBlocks("```ts norun\n```")).toThrow('marked "norun"');
  expect(pages.map(([page]) => page)).toContain("docs/verbs.md");
});
