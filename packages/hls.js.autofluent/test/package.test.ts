import { checkObjects, checkPackage, eachScenario, withPage } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import Hls from "hls.js";
import { fluent } from "hls.js.autofluent";
import { expect, test } from "vitest";
import { servePlaylists } from "./playlists.js";
import type * as Scenario from "./scenario.js";

checkPackage(import.meta.dirname, { extend: { hosts: ["node"] } });

eachScenario(import.meta.dirname, (file) => {
  test("playlists on loopback are loaded and parsed, and a broken one is reported", async () => {
    const { origin, requested } = await servePlaylists();
    await withPage<typeof Scenario>(
      file,
      async (_, scenario) => {
        const log = () => scenario.evaluate((exports) => exports.log);
        await scenario.evaluate(({ load }, url) => load(url), `${origin}/main.m3u8`);
        await expect.poll(log).toEqual(["hlsMediaAttached video", "heights 360,720", "level 1: 3 segments, 10.5 s"]);
        await expect
          .poll(() => scenario.evaluate(({ hls }) => hls.subtitleTracks[hls.subtitleTrack]?.name))
          .toBe("French");
        expect(requested.slice(0, 2)).toEqual(["/main.m3u8", "/720.m3u8"]);
        expect(await scenario.evaluate(({ hls }) => hls.config.maxBufferLength)).toBe(12);

        await scenario.evaluate(({ hls }, url) => hls.loadSource(url), `${origin}/broken.m3u8`);
        await expect.poll(log).toContain("manifestParsingError");
      },
      { body: "<video></video>" },
    );
  });
});

test("its steps have their effect on real objects", async () => {
  const inspect = inspector({
    fluent,
    events: {
      viaEmitter() {
        const event = Hls.Events.FPS_DROP;
        const hls = new Hls();
        return {
          when: (handler, options) => fluent(hls).whenHlsFpsDrop(handler, options),
          on: (handler) => hls.on(event, handler),
          off: (handler) => hls.off(event, handler),
          raise: () => fluent(hls).doTrigger(event, { currentDropped: 1, currentDecoded: 9, totalDroppedFrames: 1 }),
          count: () => hls.listenerCount(event),
        };
      },
    },
  });
  await checkObjects(import.meta.dirname, inspect);
});
