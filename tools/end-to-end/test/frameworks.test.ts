// Each set-up of docs/plugin.md and docs/recipes.md, in a small project with the packed packages. The projects share
// one installation.
import { cpSync } from "node:fs";
import { type Browser, launchBrowser, type Page } from "@autofluent/testing/browser";
import { install, pack } from "@autofluent/testing/pack";
import { run, tryRun } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { documented, env, FRAMEWORKS } from "../src/frameworks.js";
import { serveFolder, startServer } from "../src/servers.js";

/** The projects' own steps, which compiled code does not call, and one that only the main entry spells out. */
const UNCOMPILED = /do(SetAttribute|Append|FillRect|RequestFullscreen)\(/;

const root = createScratch(documented);
const installed = (file: string) => root.path("node_modules", file);
let browser: Browser;

beforeAll(async () => {
  cpSync(new URL("fixtures/frameworks", import.meta.url), root.dir, { recursive: true });
  const tarballs = await pack(root, ["fluent-extensions", "dom.autofluent", "unplugin-autofluent"]);
  await install(root, { ...tarballs, ...FRAMEWORKS });
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  root.remove();
});

/** Runs a command of the project, and returns all that it printed. */
async function build(project: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await tryRun(process.execPath, args, { cwd: root.path(project), env });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

const reportsIn = (output: string): string[] => [...new Set(output.match(/[\w.]+:\d+:\d+: not compiled: .*/g))].sort();
const misspelt = (where: string, name = "titel") => `${where}: not compiled: "${name}" is not a step of this package`;

/** Opens a page, and returns the addresses of those scripts, its own or its workers', that have uncompiled steps. */
async function visit(url: string, use: (page: Page) => Promise<void>): Promise<string[]> {
  const context = await browser.newContext();
  const [scripts, errors] = [new Set<string>(), [] as Error[]];
  try {
    context.on("request", (request) => scripts.add(request.url()));
    const page = await context.newPage();
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(url, { timeout: 0 });
    await use(page);
  } finally {
    await context.close();
    expect(errors).toEqual([]);
  }
  const uncompiled: string[] = [];
  for (const script of scripts) if (UNCOMPILED.test(await (await fetch(script)).text())) uncompiled.push(script);
  return uncompiled;
}

// A development server reloads the page when it finds a new dependency, so each check starts afresh until it holds.
const shows = (look: () => Promise<unknown>) => expect.poll(look, { interval: 250 });

async function useComponents(page: Page): Promise<void> {
  const press = async () => (await page.click("button"), page.innerHTML("main"));
  await shows(press).toMatch(
    /^<button aria-label="plain">Pressed<\/button>\s*<ul aria-label="typed"><li>a<\/li><li>b<\/li><\/ul>$/,
  );
  // The recipe's swatch is painted again when a press changes its colour.
  const colourOf = (canvas: HTMLCanvasElement) => canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data.join();
  await shows(async () => (await page.click("aside"), page.locator("canvas").evaluate(colourOf))).toBe("0,0,255,255");
}

const VITE_PROJECTS = [
  {
    project: "vue",
    use: useComponents,
    unvisited: ["MisspeltPlain.vue", "MisspeltTyped.vue"],
    reports: [misspelt("MisspeltPlain.vue:8:30"), misspelt("MisspeltTyped.vue:13:3")],
  },
  {
    project: "svelte",
    use: useComponents,
    unvisited: ["Misspelt.svelte"],
    reports: [misspelt("Misspelt.svelte:10:5"), misspelt("Misspelt.svelte:3:29", "hiden")],
  },
  {
    // Workers, an import with a query, and a cache outside node_modules.
    project: "vite",
    flags: ["--config", "cache.config.js"],
    use: (page: Page) => shows(() => page.locator("li").allTextContents()).toEqual(["query", "worker", "worker"]),
    unvisited: [],
    reports: [],
  },
];

describe.each(VITE_PROJECTS)("$project", ({ project, flags = [], use, unvisited, reports }) => {
  const vite = installed("vite/bin/vite.js");

  test("in a build", async () => {
    expect(reportsIn(await build(project, vite, "build", ...flags))).toEqual(reports);
    await using server = await serveFolder(root.path(project, "dist"));
    expect(await visit(server.url, use)).toEqual([]);
  });

  test("in the development server", async () => {
    await using server = await startServer(
      [vite, "--host", "127.0.0.1", "--port", "0", ...flags],
      root.path(project),
      env,
    );
    expect(await visit(server.url, use)).toEqual([]);
    for (const file of unvisited) await (await fetch(server.url + file)).text();
    await expect.poll(() => reportsIn(server.output())).toEqual(reports);
  });
});

test("Next.js, with Turbopack", async () => {
  expect(reportsIn(await build("next", installed("next/dist/bin/next"), "build"))).toEqual([misspelt("route.js:3:27")]);
  const page = root.read("next/.next/server/app/index.html");
  expect(page).toContain("<p>https://example.com/server#top</p><p>https://example.com/search?q=client</p>");
  const client = globSync("next/.next/static/**/*.js", { cwd: root.dir })
    .map((file) => root.read(file))
    .join("\n");
  expect(client).toContain('.append("q","client")');
  expect(client).not.toMatch(UNCOMPILED);
});

const RSPACK = `import { rspack } from "@rspack/core";
import config from "./rspack.config.js";
rspack({ ...config, mode: "production" }, (error, stats) => console.log(error ?? stats.toString("errors-warnings")));`;

test.each([
  ["rspack", ["--input-type=module", "--eval", RSPACK]],
  ["rolldown", [installed("rolldown/bin/cli.mjs"), "--config"]],
])("%s", async (project, args) => {
  root.write({ [`${project}/main.js`]: root.read("script.js") });
  expect(reportsIn(await build(project, ...args))).toEqual([]);
  expect(root.read(`${project}/dist/main.js`)).not.toMatch(UNCOMPILED);
  expect(await run(process.execPath, [root.path(project, "dist/main.js")])).toBe(
    "https://example.com/search?q=built\n",
  );
});

test.each(["compact.js", "index.js"])("a page with no build, and %s in its import map", async (entry) => {
  root.write({ [`no-build/${entry}.html`]: root.read("no-build/index.html").replace("compact.js", entry) });
  await using server = await serveFolder(root.dir);
  const uncompiled = await visit(`${server.url}no-build/${entry}.html`, async (page) => {
    await page.click("button");
    expect(await page.textContent("button")).toBe("Pressed");
  });
  expect(uncompiled).toHaveLength(entry === "index.js" ? 1 : 0);
});

test("every set-up of the pages is tried here, or in the tests of extension methods", () => {
  const projects = new Set(Object.keys(documented).map((file) => file.split("/")[0]));
  expect([...projects]).toEqual([
    "vite",
    "vue",
    "svelte",
    "next",
    "rspack",
    "rolldown",
    "no-build",
    "extensions",
    "next-extensions",
  ]);
});
