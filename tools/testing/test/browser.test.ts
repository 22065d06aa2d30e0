import { chmodSync, readdirSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Browser, launchBrowser, withPage } from "../src/browser.js";
import { findChromium } from "../src/chromium.js";
import { createScratch } from "../src/scratch.js";

const source = (contents: string) => ({ contents, resolveDir: import.meta.dirname });

const DRAWING = source(`
  const gl = document.createElement("canvas").getContext("webgl2")!;
  gl.clearColor(1, 0, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  const bytes = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  export const pixel = [...bytes];
  export const hasFont = document.createElement("canvas").getContext("2d")!.measureText("text").width > 0;
`);

async function expectToDraw(browser: Browser): Promise<void> {
  let drawn: unknown;
  await withPage(DRAWING, async (_, exports) => (drawn = await exports.evaluate((all) => ({ ...all }))), { browser });
  expect(drawn).toEqual({ pixel: [255, 0, 255, 255], hasFont: true });
}

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

test("a page has WebGL and a font", () => expectToDraw(browser));

test.each([
  ["while loading", 'throw new Error("broken")'],
  ["in a handler", 'document.querySelector("button")!.onclick = () => { throw new Error("broken"); }'],
  ["on the console", 'console.error("broken")'],
])("an error %s fails the test", async (_, contents) => {
  const clicked = withPage(source(contents), (page) => page.click("button"), { browser, body: "<button>Go</button>" });
  await expect(clicked).rejects.toThrow("broken");
});

test("CHROME_PATH goes before PATH, and must name a program", async () => {
  using folder = createScratch({ chromium: "", mine: "" });
  for (const file of ["chromium", "mine"]) chmodSync(folder.path(file), 0o755);
  const PATH = folder.dir;
  expect(await findChromium({ PATH })).toEqual({ executablePath: folder.path("chromium") });
  expect(await findChromium({ PATH, CHROME_PATH: folder.path("mine") })).toEqual({
    executablePath: folder.path("mine"),
  });
  await expect(findChromium({ PATH, CHROME_PATH: folder.dir })).rejects.toThrow("not an executable file");
});

test("a machine without a browser gets one, even when two tests ask at once", async () => {
  using cache = createScratch();
  const [first, second] = await Promise.all([findChromium({}, cache.dir), findChromium({}, cache.dir)]);
  expect(second).toEqual(first);
  expect(readdirSync(cache.dir).filter((name) => /^chromium-\d+-/.test(name))).toEqual([]);
  const fetched = await launchBrowser(first);
  await expectToDraw(fetched).finally(() => fetched.close());
});
