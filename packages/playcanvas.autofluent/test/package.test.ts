import { readFileSync } from "node:fs";
import { checkObjects, checkPackage, withPage } from "@autofluent/testing/package";
import { membersOf } from "autofluent";
import * as pc from "playcanvas";
import { fluent } from "playcanvas.autofluent";
import { expect, test, vi } from "vitest";

// PlayCanvas's own declarations need the types of WebXR, and do not refer to them.
checkPackage(import.meta.dirname, { extend: { hosts: ["node"], options: () => ({ types: ["webxr"] }) } });

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];

test("entities with components are rendered, moved and taken out", async () => {
  await withPage<typeof import("./page.js")>(
    new URL("page.ts", import.meta.url),
    async (page, exports) => {
      const frame = () => exports.evaluate(({ frame }) => frame());
      expect(await frame()).toEqual([RED, BLUE]);
      expect(await exports.evaluate(({ app }) => app.root.findByTag("crate").map(({ name }) => name))).toEqual(["box"]);

      await page.dblclick("canvas");
      expect(await frame()).toEqual([BLUE, RED]);

      const membership = await exports.evaluate(({ app, box }) => [
        box.$isIn(app.root),
        box.$removeFrom(app.root).$isIn(app.root),
      ]);
      expect(membership).toEqual([true, false]);
      expect(await frame()).toEqual([BLUE, BLUE]);

      await exports.evaluate(({ box }) => void box.doDestroy());
      expect(await exports.evaluate(({ log }) => log)).toEqual(["update 0.5", "update 0.5", "update 0.5", "destroyed"]);

      await checkObjects(import.meta.dirname, exports, { setSteps: 90 });
    },
    { body: '<canvas width="64" height="64"></canvas>' },
  );
});

test.each([false, true])("an abort leaves other subscriptions of the same function (once: %s)", (once) => {
  const [asset, controller, handler] = [new pc.Asset("notes", "text"), new AbortController(), vi.fn()];
  asset.on("change", handler);
  fluent(asset).whenChange(handler, { once, signal: controller.signal });
  controller.abort();
  for (const _ of [1, 2]) asset.fire("change");
  expect([handler.mock.calls.length, asset._callbacks.get("change")?.length]).toEqual([2, 1]);
});

test("each EVENT_ constant of a class with a chain has a step", () => {
  const report = JSON.parse(readFileSync(new URL("../generated/report.json", import.meta.url), "utf8"));
  const constants = Object.entries(pc)
    .filter(([type]) => Object.hasOwn(report.types, type))
    .flatMap(([type, value]) =>
      Object.entries(value).flatMap(([key, event]) => (key.startsWith("EVENT_") ? [{ type, event }] : [])),
    );
  const stepOf = (event: string) => `when${event.replace(/(?:^|:)(.)/g, (_, letter) => letter.toUpperCase())}`;
  expect(constants).toContainEqual({ type: "Mouse", event: "mousedown" });
  expect(constants.filter(({ type, event }) => !membersOf(report, type).has(stepOf(event)))).toEqual([]);
});
