import { withPage } from "@autofluent/testing/browser";
import { expect, test } from "vitest";
import type * as Scenario from "./scenario.js";

/** The colours along the middle of the canvas: left of the button, its two edges, the bar, and beyond. */
function colours({ app }: typeof Scenario): string[] {
  const context = new OffscreenCanvas(200, 100).getContext("2d")!;
  context.drawImage(app.canvas, 0, 0);
  return [28, 32, 68, 148, 152].map((x) => context.getImageData(x, 50, 1, 1).data.slice(0, 3).join());
}

const [WHITE, RED, GREEN, BLUE] = ["255,255,255", "255,0,0", "0,255,0", "0,0,255"];

/** Declares the tests of a page that sets up what scenario.ts does. */
export function checkScenario(entry: URL): void {
  test("a stage is rendered, and answers the pointer", async () => {
    await withPage<typeof Scenario>(entry, async (page, scenario) => {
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
}
