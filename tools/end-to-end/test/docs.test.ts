// Compiles and runs the code blocks of every Markdown page. To check one page, name it: `-t docs/verbs.md`.
import { join, sep } from "node:path";
import { type Browser, launchBrowser } from "@autofluent/testing/browser";
import type { Diagnostic } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { CodeBlock } from "../src/code-blocks.js";
import { faultyLines, messagePattern, namesAfter, printedLines } from "../src/docs/claims.js";
import { compilePages } from "../src/docs/compile-pages.js";
import { generateExample, withNothingLeftOut } from "../src/docs/generate-example.js";
import { faultyFile, PageProject } from "../src/docs/page-project.js";
import { readPages } from "../src/docs/pages.js";
import { runInBrowser, runInNode } from "../src/docs/run-block.js";
import { linkWorkspace } from "../src/link-workspace.js";

const root = linkWorkspace(createScratch({}, { inside: join(import.meta.dirname, "..") }));
const projects = [...readPages()]
  .map(([page, markdown]) => [page, new PageProject(root, page, markdown)] as const)
  .filter(([, project]) => project.blocks.length > 0);

let browser: Browser | undefined;
let diagnostics: Diagnostic[];
const unprepared = new Map<PageProject, unknown>();

// oxlint-disable-next-line no-empty-pattern -- Vitest reads the names of fixtures from this parameter.
beforeAll(async ({}, { tasks }) => {
  const selected = projects
    .filter(([page]) => tasks.some(({ name, mode }) => name === page && mode !== "skip"))
    .map(([, project]) => project);
  for (const project of selected) await project.prepare().catch((error: unknown) => unprepared.set(project, error));
  diagnostics = await compilePages(selected.filter((project) => !unprepared.has(project)));
});
afterAll(async () => {
  await browser?.close();
  root.remove();
});

describe.each(projects)("%s", (_page, project) => {
  const { blocks } = project;
  const run = async (file: string, { runs }: CodeBlock) =>
    runs === "browser" ? runInBrowser(project, file, (browser ??= await launchBrowser())) : runInNode(project, file);

  beforeAll(() => {
    if (unprepared.has(project)) throw unprepared.get(project);
  });

  test("compiles", () => {
    expect(new Set(blocks.map(({ file }) => file)).size).toBe(blocks.length);
    const meantToFail = project.blocksThat("fails").map(({ file }) => project.path(faultyFile(file, "fails")));
    // An error outside all pages' folders, as in the compiler's options, counts against every page.
    const isHere = (file = "") => file.startsWith(project.dir + sep) || !file.startsWith(root.dir + sep);
    expect(diagnostics.filter(({ file }) => isHere(file) && !meantToFail.includes(file ?? ""))).toEqual([]);
  });

  test.each(project.blocksThat("fails"))("$file fails with $message", ({ file, code, message }) => {
    const errors = diagnostics.filter((each) => each.file === project.path(faultyFile(file, "fails")));
    const expected = expect.stringMatching(messagePattern(message));
    expect(errors).toMatchObject(faultyLines(code, "fails").map((line) => ({ line, message: expected })));
  });

  test.each(project.blocksThat("throws"))("$file throws $message", async (block) => {
    await expect(run(faultyFile(block.file, "throws"), block)).rejects.toThrow(messagePattern(block.message));
  });

  test.each(blocks.filter(({ runs }) => runs === "node" || runs === "browser"))(
    "$file runs in $runs",
    async (block) => {
      expect(await run(block.file, block)).toEqual(expect.arrayContaining(printedLines(block.code)));
    },
  );

  test.each(blocks.filter(({ runs }) => runs === "generator"))("$file generates", async ({ file, code }) => {
    const { names, problems } = await project.generated(file);
    const dropped = namesAfter("drops", code);
    expect(problems).toEqual([]);
    expect(names).not.toEqual([]);
    expect(names).toEqual(expect.arrayContaining(namesAfter("gives", code)));
    expect(names.filter((name) => dropped.includes(name))).toEqual([]);
    if (dropped.length === 0) return;
    expect((await generateExample(project, file, withNothingLeftOut)).names).toEqual(expect.arrayContaining(dropped));
  });
});
