import { withPage } from "@autofluent/testing/browser";
import { expect, test } from "vitest";

test("emitters keep the rules of events, and each kind of container takes its own children", async () => {
  await withPage<typeof import("./objects.page.js")>(
    new URL("objects.page.ts", import.meta.url),
    async (_, objects) => {
      expect(await objects.evaluate(({ broken }) => broken())).toEqual({
        emitter: [],
        off: [],
        removeEventListener: [],
      });
      expect(await objects.evaluate(({ membership }) => membership())).toEqual({
        layer: [true, false],
        group: [true, false],
        particles: [true, false],
      });
    },
  );
});
