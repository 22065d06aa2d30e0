import { checkObjects, checkPackage, eachScenario, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { options: { module: "preserve" }, extend: { hosts: ["browser", "node"] } });

/** The colours along the middle of the map: inside the western dot's edge, just outside it, and the eastern dot. */
function colours({ map }: typeof Scenario): string[] {
  map.renderSync();
  const context = map.getViewport().querySelector("canvas")!.getContext("2d")!;
  return [57, 63, 150].map((x) => context.getImageData(x, 50, 1, 1).data.join());
}

const [CLEAR, RED, BLUE] = ["0,0,0,0", "255,0,0,255", "0,0,255,255"];

eachScenario(import.meta.dirname, (file) => {
  test("a map draws its vector layer, and a click takes a feature away", async () => {
    const body = '<div id="map" style="width: 200px; height: 100px"></div>';
    await withPage<typeof Scenario>(
      file,
      async (page, scenario) => {
        const log = () => scenario.evaluate((exports) => exports.log);
        await expect.poll(log).toContain("first picture");
        expect(await scenario.evaluate(colours)).toEqual([RED, CLEAR, BLUE]);

        await page.mouse.click(50, 50);
        await expect.poll(() => scenario.evaluate(colours)).toEqual([CLEAR, CLEAR, BLUE]);
        await scenario.evaluate(
          ({ map }) =>
            new Promise((resolve) => {
              map.once("rendercomplete", () => resolve(undefined));
              map.render();
            }),
        );
        expect(await log()).toEqual(["added West", "added East", "first picture", "click at 900,500"]);
      },
      { body },
    );
  });
});

test("its steps have their effect on real objects", () =>
  withPage<typeof import("./objects.page.js")>(new URL("objects.page.ts", import.meta.url), (_, objects) =>
    checkObjects(import.meta.dirname, objects, { setSteps: 1 }),
  ));
