// The plugin's `extensions` option in each framework and tool, with the packed packages and the set-ups of the docs.
import { cpSync } from "node:fs";
import { type Browser, launchBrowser, type Page } from "@autofluent/testing/browser";
import { install, pack } from "@autofluent/testing/pack";
import { tryRun } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { documented, env, FRAMEWORKS } from "../src/frameworks.js";
import { serveFolder, startServer } from "../src/servers.js";

const TOOLS = {
  "@babel/core": "7.29.21",
  "@vitest/coverage-v8": "4.1.12",
  "babel-plugin-react-compiler": "1.0.0",
  vitest: "4.1.12",
};

const root = createScratch(documented);
const installed = (file: string) => root.path("node_modules", file);
const vite = installed("vite/bin/vite.js");
let browser: Browser;

beforeAll(async () => {
  cpSync(new URL("fixtures/extension-frameworks", import.meta.url), root.dir, { recursive: true });
  const tarballs = await pack(root, ["fluent-extensions", "dom.autofluent", "unplugin-autofluent"]);
  await install(root, { ...tarballs, ...FRAMEWORKS, ...TOOLS });
  root.write({
    "node_modules/banners/package.json": { name: "banners", type: "module" },
    "node_modules/banners/index.js": `import "dom.autofluent/extend";
export const banner = (text) => document.createElement("h1").withTextContent(text).$addTo(document.body);`,
  });
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  root.remove();
});

/** Runs Node in one of the projects, and returns all that it printed. */
async function node(project: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await tryRun(process.execPath, args, { cwd: root.path(project), env });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

const develop = (config: string) =>
  startServer([vite, "--host", "127.0.0.1", "--port", "0", "--config", config], root.path("extensions"), env);

/** Uses a page, which has to load only once, throw nothing and leave the prototypes as they are. */
async function visit(url: string, use: (page: Page) => Promise<void>): Promise<void> {
  const page = await browser.newPage();
  const events: string[] = [];
  try {
    page.on("pageerror", ({ message }) => events.push(message)).on("load", () => events.push("load"));
    await page.goto(url, { timeout: 0 });
    await use(page);
    expect(await page.evaluate('"withTitle" in document.body')).toBe(false);
  } finally {
    await page.close();
    expect(events).toEqual(["load"]);
  }
}

describe("Vue, Svelte and a worker", () => {
  const REPORT = "Panel.vue:3:43: not compiled: the extension method withHash is taken as a value";
  const reportsIn = (output: string) => [...new Set(output.match(/[\w.]+:\d+:\d+: not compiled: .*/g))];

  async function use(page: Page): Promise<void> {
    await page.click("main button");
    await page.click("aside button");
    await expect.poll(() => page.locator("li").allTextContents()).toEqual(["/a?mine#0 /b", "worker, thread"]);
    expect(await page.innerHTML("main")).toBe('<button title="script" id="vue">Vue</button>');
    expect(await page.innerHTML("aside")).toBe('<button title="own 2">#2</button>');
  }

  test("in a build", async () => {
    expect(reportsIn(await node("extensions", vite, "build", "--config", "components.config.js"))).toEqual([REPORT]);
    await using server = await serveFolder(root.path("extensions/dist"));
    await visit(server.url, use);
  });

  test("in the development server, which does not pre-bundle the listed module", async () => {
    await using server = await develop("components.config.js");
    await visit(server.url, use);
    expect(reportsIn(server.output())).toEqual([REPORT]);
    const copies = globSync("node_modules/.vite/deps/*.js", { cwd: root.dir }).join();
    expect(copies).toContain("fluent-extensions_runtime");
    expect(copies).not.toContain("dom");
  });
});

test("a pre-bundled dependency is compiled if it is not excluded", async () => {
  await using server = await develop("dependencies.config.js");
  await visit(`${server.url}dependency.html`, async (page) => {
    expect(await page.textContent("#banner")).toBe("From a dependency");
  });
});

test("server-side rendering", async () => {
  expect(await node("extensions", "render.js")).toBe("https://example.com/a#top false\n".repeat(2));
});

test("Vitest, whose coverage sees no branch that the source lacks", async () => {
  const coverage = ["enabled", "include=address.js", "reporter=json-summary"].map((flag) => `--coverage.${flag}`);
  await node("extensions", installed("vitest/vitest.mjs"), "run", ...coverage);
  const { branches, functions, statements } = JSON.parse(root.read("extensions/coverage/coverage-summary.json")).total;
  expect([branches.total, functions.total, functions.pct, statements.pct]).toEqual([0, 2, 100, 100]);
});

test("React Compiler compiles every component and hook, also those with unrelated calls", async () => {
  expect((await node("extensions", "react.js")).trim().split(/\s*\n/)).toEqual(Array(3).fill("CompileSuccess"));
});

test("Next.js, with Turbopack", async () => {
  await node("next-extensions", installed("next/dist/bin/next"), "build");
  expect(root.read("next-extensions/.next/server/app/index.html").replaceAll("<!-- -->", "")).toContain(
    "<p>https://example.com/#server false</p><p>https://example.com/?q=client</p>",
  );
});

const OPTIONS = '{ extensions: ["dom.autofluent/extend"] }';

test.each([
  [
    "rspack",
    `import { rspack } from "@rspack/core";
rspack({ entry: "./main.js", mode: "production", plugins: [autofluent(${OPTIONS})] }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
});`,
  ],
  [
    "rolldown",
    `import { build } from "rolldown";
await build({ input: "main.js", output: { dir: "dist" }, plugins: [autofluent(${OPTIONS})] });`,
  ],
])("%s", async (bundler, script) => {
  root.write({
    [`${bundler}/main.js`]: root.read("script.js"),
    [`${bundler}/build.js`]: `import autofluent from "unplugin-autofluent/${bundler}";\n${script}`,
  });
  await node(bundler, "build.js");
  expect(await node(bundler, "dist/main.js")).toBe("http://example.com/search?q=built false\n");
});
