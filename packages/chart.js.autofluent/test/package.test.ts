import { checkObjects, checkPackage, eachScenario, withPage } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import { fluent } from "chart.js.autofluent";
import { expect, test } from "vitest";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { extend: { hosts: ["node"] } });

/** The colours halfway up the left bar and the right one. */
const colours = ({ chart }: typeof Scenario): string[] =>
  [50, 150].map((x) => chart.ctx.getImageData(x, 50, 1, 1).data.join());

const [CLEAR, RED, GREEN, BLUE] = ["0,0,0,0", "255,0,0,255", "0,255,0,255", "0,0,255,255"];

eachScenario(import.meta.dirname, (file) => {
  test("the bars follow changes to data and options, and answer a click", () =>
    withPage<typeof Scenario>(
      file,
      async (page, scenario) => {
        async function after(change: keyof typeof Scenario.changes) {
          await scenario.evaluate(({ changes }, name) => void changes[name](), change);
          return scenario.evaluate(colours);
        }
        expect(await scenario.evaluate(colours)).toEqual([RED, CLEAR]);
        expect(await scenario.evaluate(({ chart }) => chart.options.font?.size)).toBe(20);
        // As with the plain statements, nothing is drawn before `update`.
        expect(await after("data")).toEqual([RED, CLEAR]);
        expect(await after("update")).toEqual([CLEAR, BLUE]);
        expect(await after("scale")).toEqual([BLUE, BLUE]);

        await page.mouse.click(150, 50);
        await expect.poll(() => scenario.evaluate(({ log }) => log)).toEqual(["bar 1"]);

        expect(await after("hide")).toEqual([CLEAR, CLEAR]);
        expect(await after("add")).toEqual([CLEAR, GREEN]);
      },
      { body: '<canvas width="200" height="100"></canvas>' },
    ));
});

test("it has no container or event idiom that goes untried", () =>
  checkObjects(import.meta.dirname, inspector({ fluent })));
