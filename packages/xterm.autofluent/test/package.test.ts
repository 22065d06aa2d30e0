import { checkObjects, checkPackage, eachScenario, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { options: { module: "preserve" }, extend: { hosts: ["node"] } });

/** The first lines of the buffer, once everything that was written has been parsed. */
async function lines({ terminal }: typeof Scenario): Promise<unknown[]> {
  await new Promise<void>((resolve) => terminal.write("", resolve));
  return [0, 1].map((row) => terminal.buffer.active.getLine(row)?.translateToString(true));
}

eachScenario(import.meta.dirname, (file) => {
  test("typed keys are echoed until the signal aborts", async () => {
    await withPage<typeof Scenario>(file, async (page, scenario) => {
      expect(await scenario.evaluate(lines)).toEqual(["$ ", ""]);
      await page.keyboard.type("ls -l\npwd");
      expect(await scenario.evaluate(lines)).toEqual(["$ ls -l", "$ pwd"]);

      const firstRow = page.locator(".xterm-rows > div").first();
      await expect.poll(() => firstRow.textContent()).toMatch(/^\$\sls\s-l/);
      expect(await firstRow.evaluate((row) => getComputedStyle(row).fontSize)).toBe("20px");
      const area = page.locator(".xterm-scrollable-element");
      expect(await area.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe("rgb(0, 0, 128)");

      await scenario.evaluate(({ echo }) => echo.abort());
      await page.keyboard.type("unheard");
      expect(await scenario.evaluate(lines)).toEqual(["$ ls -l", "$ pwd"]);
      expect(await scenario.evaluate(({ log }) => log)).toEqual([
        "size 40x5",
        "title Shell",
        "notice ready",
        "first key l KeyL",
      ]);
    });
  });
});

test("a subscribe function keeps the rules of events, and disposal ends them", async () => {
  await withPage<typeof import("./events.page.js")>(new URL("events.page.ts", import.meta.url), async (_, events) => {
    await checkObjects(import.meta.dirname, events);
    expect(await events.evaluate(({ disposal }) => disposal())).toEqual(["before", "marker"]);
  });
});
