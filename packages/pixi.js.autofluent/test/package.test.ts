import { checkObjects, checkPackage, eachScenario, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { options: { module: "preserve" }, extend: { hosts: ["browser"] } });

/** The colours along the middle of the canvas: left of the button, its two edges, the bar, and beyond. */
function colours({ app }: typeof Scenario): string[] {
  const context = new OffscreenCanvas(200, 100).getContext("2d")!;
  context.drawImage(app.canvas, 0, 0);
  return [28, 32, 68, 148, 152].map((x) => context.getImageData(x, 50, 1, 1).data.slice(0, 3).join());
}

const [WHITE, RED, GREEN, BLUE] = ["255,255,255", "255,0,0", "0,255,0", "0,0,255"];

eachScenario(import.meta.dirname, (file) => {
  test("a stage is rendered, and answers the pointer", async () => {
    await withPage<typeof Scenario>(file, async (page, scenario) => {
      expect(await scenario.evaluate(colours)).toEqual([WHITE, RED, RED, BLUE, WHITE]);

      await page.mouse.click(180, 20);
      expect(await scenario.evaluate(colours)).toEqual([WHITE, RED, RED, BLUE, WHITE]);
      await page.mouse.click(40, 60);
      expect(await scenario.evaluate(colours)).toEqual([WHITE, GREEN, GREEN, BLUE, WHITE]);
      expect(await scenario.evaluate(({ app }) => app.canvas.style.cursor)).toBe("pointer");

      await page.mouse.move(180, 20);
      await page.mouse.click(65, 35);
      expect(await scenario.evaluate(({ log }) => log)).toEqual([
        "child 0 is button",
        "child 1 is Graphics",
        "first over",
        "down on button at 40,60",
        "down on button at 65,35",
      ]);
    });
  });
});

test("emitters keep the rules of events, and each kind of container takes its own children", async () => {
  await withPage<typeof import("./objects.page.js")>(
    new URL("objects.page.ts", import.meta.url),
    async (_, objects) => {
      expect(await objects.evaluate(({ broken }) => broken())).toEqual({
        off: [],
        removeEventListener: [],
      });
      await checkObjects(import.meta.dirname, objects, { setSteps: 30 });
      expect(await objects.evaluate(({ contextsAfterAbort }) => contextsAfterAbort())).toEqual(["script"]);
    },
  );
});
