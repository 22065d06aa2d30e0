import { checkObjects, checkPackage, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";

checkPackage(import.meta.dirname, { options: { module: "preserve" }, extend: { hosts: ["browser"] } });

test("text is typed into an editor, and an action runs on its key", async () => {
  await withPage<typeof import("./page.js")>(
    new URL("page.ts", import.meta.url),
    async (page, exports) => {
      const text = () => exports.evaluate(({ model }) => model.getValue());
      await page.keyboard.type("id");
      await expect.poll(text).toBe("select id");

      await exports.evaluate(({ watching }) => watching.abort());
      await page.keyboard.type("\n");
      await page.keyboard.press("Tab");
      await page.keyboard.type("from t");
      await page.keyboard.press("F2");
      await expect.poll(text).toBe("-- select id\n  from t");

      const firstLine = page.locator(".view-line").first();
      await expect.poll(() => firstLine.textContent()).toMatch(/^--\sselect\sid$/);
      expect(await firstLine.evaluate((line) => getComputedStyle(line).fontSize)).toBe("20px");

      await exports.evaluate(({ model }) => model.dispose());
      expect(await exports.evaluate(({ log }) => log)).toEqual(["first key KeyI", "typed i", "typed d", "disposed"]);

      await checkObjects(import.meta.dirname, exports);
    },
    { body: '<div id="editor" style="width:600px;height:200px"></div>' },
  );
});
