import { type Browser, launchBrowser, type PageOptions, withPage } from "@autofluent/testing/browser";
import type { Plugin } from "esbuild";
import autofluent from "unplugin-autofluent/esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

const app = (name: string): URL => new URL(`fixtures/apps/${name}.ts`, import.meta.url);

/** Fails the build if a chain is left to its generated package. */
const withoutPackages: Plugin = {
  name: "without-packages",
  setup: (build) =>
    build.onLoad({ filter: /\.autofluent[\\/]generated/ }, ({ path }) => ({ errors: [{ text: `${path} is in use` }] })),
};

const compiled = (): PageOptions => ({ browser, esbuild: { plugins: [withoutPackages, autofluent()] } });

test("a DOM form", async () => {
  await withPage(
    app("form"),
    async (page) => {
      await page.keyboard.type("Ada");
      await page.click("button");
      await page.fill("input", "Grace");
      await page.click("button");
      expect(await page.innerHTML("body")).toBe(
        '<form style="display: grid;"><input placeholder="Name" required=""><button>Add</button>' +
          "<ul><li>Ada</li><li>Grace</li></ul>Thanks</form>",
      );
    },
    compiled(),
  );
});

test("a three.js scene, drawn with WebGL", async () => {
  await withPage<{ centre: number[] }>(
    app("render"),
    async (_, exports) => {
      const [red, ...others] = await exports.evaluate(({ centre }) => centre);
      expect(red).toBeGreaterThan(80);
      expect(others).toEqual([0, 0, 255]);
    },
    compiled(),
  );
});

test("a fabric shape, through the library's setter", async () => {
  await withPage<{ state: object }>(
    app("canvas"),
    async (_, exports) => {
      expect(await exports.evaluate(({ state }) => state)).toEqual({ fill: "red", left: 4, dirty: true });
    },
    compiled(),
  );
});
