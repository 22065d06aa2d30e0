import { readFileSync } from "node:fs";
import { type Browser, launchBrowser, withPage } from "@autofluent/testing/browser";
import { afterAll, beforeAll, expect, test } from "vitest";

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const inverse = (color: number[]) => color.map((channel) => 255 - channel);

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

test("the add-ons' entry sets up OrbitControls and a post-processing pass", () =>
  withPage<typeof import("./addons.page.js")>(
    new URL("addons.page.ts", import.meta.url),
    async (page, exports) => {
      expect(await exports.evaluate(({ draw }) => draw(false))).toEqual([BLUE, RED, BLUE]);
      expect(await exports.evaluate(({ draw }) => draw(true))).toEqual([BLUE, RED, BLUE].map(inverse));
      expect(await exports.evaluate(({ distance }) => distance())).toBeCloseTo(4);

      await page.mouse.move(60, 20);
      await page.mouse.down();
      await page.mouse.move(20, 20);
      await page.mouse.up();
      expect(await exports.evaluate(({ draw }) => draw(false))).toEqual([RED, BLUE, BLUE]);
      expect(await exports.evaluate(({ log }) => log)).toEqual(["start", "end"]);
    },
    { browser },
  ));

test("the WebGPU entry draws a node material on the renderer's WebGL back end", () =>
  withPage<typeof import("./webgpu.page.js")>(
    new URL("webgpu.page.ts", import.meta.url),
    async (_, exports) => {
      expect(await exports.evaluate(({ draw }) => draw(0))).toEqual([BLUE, BLUE, GREEN]);
      expect(await exports.evaluate(({ draw }) => draw(2))).toEqual([GREEN, BLUE, BLUE]);
      expect(await exports.evaluate(({ canvas }) => [canvas.width, canvas.height])).toEqual([120, 40]);
    },
    { browser },
  ));

function stepsIn(folder: string) {
  const { steps, nestedSteps } = JSON.parse(readFileSync(new URL(`../${folder}/steps.json`, import.meta.url), "utf8"));
  return { ...steps, ...nestedSteps };
}

// An add-on's property can take a name from a method or a nested step, as `doRender` would from `render()`.
test.each(["addons", "webgpu"])("each step of the main entry means the same in %s", (entry) => {
  expect(stepsIn(`generated/${entry}`)).toMatchObject(stepsIn("generated"));
});
