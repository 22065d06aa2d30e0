import { checkObjects, checkPackage, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";

checkPackage(import.meta.dirname, { extend: { hosts: ["node"] } });

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

test("a panel's button is drawn, clicked and taken out", async () => {
  await withPage<typeof import("./page.js")>(
    new URL("page.ts", import.meta.url),
    async (page, exports) => {
      const frame = () => exports.evaluate(({ frame }) => frame());
      await expect.poll(frame).toEqual(GREEN);

      // The second click is beside the button.
      for (const x of [100, 10, 100]) await page.mouse.click(x, 20);
      await page.mouse.move(10, 90);
      await expect.poll(() => exports.evaluate(({ log }) => log)).toEqual(["first on count", "clicks: 1", "clicks: 2"]);
      await expect.poll(frame).toEqual(RED);

      const membership = await exports.evaluate(({ screen, panel, button }) => [
        [button.$isIn(panel), button.$removeFrom(panel).$isIn(panel)],
        [panel.$isIn(screen), panel.$removeFrom(screen).$isIn(screen)],
      ]);
      expect(membership).toEqual([
        [true, false],
        [true, false],
      ]);
      await expect.poll(frame).toEqual(BLUE);

      expect(await exports.evaluate(({ inSpace }) => inSpace())).toEqual([-2, true, false]);
      await checkObjects(import.meta.dirname, exports, { setSteps: 5 });
    },
    { body: '<canvas width="200" height="100"></canvas>' },
  );
});
