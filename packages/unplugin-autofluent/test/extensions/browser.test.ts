import { fileURLToPath } from "node:url";
import { withPage } from "@autofluent/testing/browser";
import autofluent from "unplugin-autofluent/esbuild";
import { expect, test } from "vitest";

const threeFile = (path: string) => fileURLToPath(new URL(`../../node_modules/three/${path}`, import.meta.url));

test("compiled methods reach an iframe and a second copy of three.js, and change no prototype", async () => {
  const esbuild = {
    absWorkingDir: fileURLToPath(new URL("../..", import.meta.url)),
    // The package's source has the same classes as its build, in other modules.
    alias: { "second-three": threeFile("src/Three.Core.js") },
    plugins: [autofluent({ extensions: ["dom.autofluent/extend", "three.autofluent/extend"], report: "error" })],
  };
  await withPage<any>(
    new URL("../fixtures/apps/realms.js", import.meta.url),
    async (page, app) => {
      const button = page.frameLocator("iframe").locator("button");
      await button.click();
      await button.click();
      expect(await button.evaluate(({ outerHTML }) => outerHTML)).toBe(
        '<button title="Inside" style="color: red;">Press again</button>',
      );
      expect(await app.evaluate(({ facts }) => facts)).toEqual({
        isOfThisWindow: false,
        isOfFirstCopy: false,
        light: { name: "added", castShadow: true, position: [1, 10, 3], parent: "harbour" },
        patched: [],
      });
    },
    { esbuild },
  );
});
