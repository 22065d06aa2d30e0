import { withPage } from "@autofluent/testing/browser";
import { expect, test } from "vitest";

test("a subscribe function keeps the rules of events, and disposal ends them", async () => {
  await withPage<typeof import("./events.page.js")>(new URL("events.page.ts", import.meta.url), async (_, events) => {
    expect(await events.evaluate(({ brokenByData }) => brokenByData())).toEqual([]);
    expect(await events.evaluate(({ disposal }) => disposal())).toEqual(["before", "marker"]);
  });
});
