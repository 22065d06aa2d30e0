import { type Browser, type Page, withPage } from "@autofluent/testing/browser";
import { run } from "@autofluent/testing/run";
import type { Scratch } from "@autofluent/testing/scratch";
import { build } from "esbuild";

/** Runs a file in a page of its own, and returns the lines that it printed. */
export async function runInBrowser(project: Scratch, file: string, browser: Browser): Promise<string[]> {
  let printed: string[] = [];
  const use = async (page: Page): Promise<void> => {
    printed = (await page.consoleMessages()).flatMap((message) => message.text().split("\n"));
  };
  await withPage(project.path(file), use, { browser });
  return printed;
}

/** Runs a file in a process of its own, and returns the lines that it printed. */
export async function runInNode(project: Scratch, file: string): Promise<string[]> {
  const format = /\.c[jt]s$/.test(file) ? "cjs" : "esm";
  const outfile = project.path(`${file}.${format === "cjs" ? "cjs" : "mjs"}`);
  const entryPoints = [project.path(file)];
  await build({ entryPoints, outfile, format, bundle: true, packages: "external", platform: "node", target: "node20" });
  const env = { NO_COLOR: "1", FORCE_COLOR: undefined };
  return (await run(process.execPath, [outfile], { cwd: project.dir, env })).split(/\r?\n/);
}
