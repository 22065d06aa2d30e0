import { readFileSync } from "node:fs";
import { checkObjects, checkPackage, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";
import rules from "../generated/rules.json";

checkPackage(import.meta.dirname, { options: { module: "preserve" }, extend: { hosts: [] } });

const upstream = (file: string) =>
  readFileSync(new URL(`../node_modules/video.js/dist/${file}`, import.meta.url), "utf8");

test("a player is set up, and plays to the end when it is clicked", async () => {
  const body = `<style>${upstream("video-js.css")}</style><video id="clip" class="video-js"></video>`;
  await withPage<typeof import("./page.js")>(
    new URL("page.ts", import.meta.url),
    async (page, exports) => {
      const log = () => exports.evaluate(({ log }) => log);
      await expect.poll(log).toEqual(["duration 1"]);
      expect(await page.locator("#clip").boundingBox()).toMatchObject({ width: 640, height: 240 });
      expect(await page.locator("video").evaluate((video: HTMLVideoElement) => video.volume)).toBe(0.25);

      await page.click(".vjs-big-play-button");
      await expect.poll(log).toEqual(["duration 1", "first play", "ended"]);
      await page.getByRole("button", { name: "Faster" }).click();
      await page.click(".vjs-play-control");
      await expect.poll(log).toEqual(["duration 1", "first play", "ended", "rate 2", "ended"]);

      const membership = await exports.evaluate(({ faster, controlBar }) => [
        faster.$isIn(controlBar),
        faster.$removeFrom(controlBar).$isIn(controlBar),
      ]);
      expect(membership).toEqual([true, false]);
      expect(await page.getByRole("button", { name: "Faster" }).count()).toBe(0);

      await checkObjects(import.meta.dirname, exports);
    },
    { body },
  );
});

test("Video.js's source names each event that the target lists", () => {
  const source = upstream("alt/video.core.js");
  const names = rules.events.map((event) => event.split(".")[1]);
  expect(names.filter((name) => !source.includes(`'${name}'`))).toEqual([]);
});
