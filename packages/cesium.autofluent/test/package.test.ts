import { join } from "node:path";
import { checkObjects, checkPackage, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";

checkPackage(import.meta.dirname, { extend: { hosts: ["browser"] } });

const build = join(import.meta.dirname, "../node_modules/cesium/Build");
const [BLACK, RED] = [
  [0, 0, 0],
  [255, 0, 0],
];

test("an entity moves with the clock, in a viewer that has no imagery and no network", async () => {
  await withPage<typeof import("./page.js")>(
    new URL("page.ts", import.meta.url),
    async (page, exports) => {
      const hosts = new Set<string>();
      page.on("request", (request) => hosts.add(new URL(request.url()).hostname));
      await page.route("**/Cesium/**", (route) =>
        route.fulfill({ path: join(build, new URL(route.request().url()).pathname) }),
      );

      const scene = await exports.evaluateHandle(({ open }) => open("/Cesium/"));
      const frame = () => scene.evaluate(({ frame }) => frame());
      // The viewer shows no entity until it has loaded a table of terrain heights.
      await expect
        .poll(() => scene.evaluate(({ frame, viewer }) => frame() && viewer.dataSourceDisplay.ready))
        .toBe(true);
      expect(await frame()).toEqual(BLACK);

      await scene.evaluate(({ run }) => run());
      await expect.poll(frame).toEqual(RED);

      const membership = await scene.evaluate(({ plane, viewer: { entities } }) => [
        plane.name("landed").$isIn(entities),
        plane.$removeFrom(entities).$isIn(entities),
      ]);
      expect(membership).toEqual([true, false]);
      await expect.poll(frame).toEqual(BLACK);
      expect(await scene.evaluate(({ primitiveMembership }) => primitiveMembership())).toEqual([true, false]);

      const log = await exports.evaluate(({ log }) => log);
      expect(log).toEqual(["added plane", "first tick", "first frame", "stopped", "changed name"]);
      expect([...hosts]).toEqual(["127.0.0.1"]);

      await checkObjects(import.meta.dirname, exports, {
        setSteps: 1,
        known: [
          "BillboardCollection does not find the child that was added",
          "PointPrimitiveCollection does not find the child that was added",
          "viaEventObject: once, when the handler raises the event again: 2 calls of 1, 0 listeners of 0",
        ],
      });
      for (const ending of ["removeEventListener", "abort"] as const) {
        const stages = await exports.evaluate(({ subscribingAgain }, how) => subscribingAgain(how), ending);
        expect(stages).toEqual([
          [3, 3],
          [3, 0],
        ]);
      }
    },
    { body: '<div id="globe"></div><style>canvas { width: 64px; height: 64px }</style>' },
  );
});
