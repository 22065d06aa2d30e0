import "three.autofluent/extend";
import { join } from "node:path";
import { withPage } from "@autofluent/testing/browser";
import { createScratch } from "@autofluent/testing/scratch";
import { DirectionalLight, Group, Mesh, Scene } from "three";
import { expect, test, vi } from "vitest";
import { checkExtensions } from "@autofluent/testing/extend/package-checks";

checkExtensions(import.meta.dirname, { hosts: ["node"], onOldest: true, files: ["extend.types.ts"] });

test("the methods leave a light as its plain statements do", () => {
  const plain = new DirectionalLight();
  plain.castShadow = true;
  plain.position.set(5, 10, 7);
  plain.color.set("gold");
  plain.shadow.camera.far = 50;
  plain.updateMatrix();

  const light = new DirectionalLight();
  const result = light
    .withCastShadow(true)
    .setPosition(5, 10, 7)
    .setColor("gold")
    .$in(
      (self) => self.shadow.camera,
      (camera) => camera.withFar(50),
    )
    .doUpdateMatrix();

  const state = (each: DirectionalLight) => JSON.stringify(each, (key, value) => (/uuid|target/.test(key) ? 0 : value));
  expect(result).toBe(light);
  expect(state(light)).toBe(state(plain));
  expect(state(light)).not.toBe(state(new DirectionalLight()));
});

test("nested steps are methods too", () => {
  const light = new DirectionalLight().withPositionY(10).doScaleSetScalar(2).setShadowMapSize(64, 32);
  light.withShadowCameraFar(50).$in("shadow.camera", { near: 2 });
  expect([light.position.y, light.scale.x, light.shadow.mapSize.toArray()]).toEqual([10, 2, [64, 32]]);
  expect(light.shadow.camera).toMatchObject({ near: 2, far: 50 });
  expect("setShadowMapSize" in new Mesh()).toBe(false);
});

test("objects join and leave containers, and their events take `once`", () => {
  const [always, once] = [vi.fn(), vi.fn()];
  const scene = new Scene();
  const wheel = new Mesh().withName("wheel").whenAdded(always).whenAdded(once, { once: true });
  const car = new Group().$add(wheel).$addTo(scene);
  expect(scene.getObjectByName("wheel")?.parent).toBe(car);
  expect(wheel.$removeFrom(car).parent).toBeNull();
  scene.add(wheel);
  expect([always.mock.calls.length, once.mock.calls.length]).toEqual([2, 1]);
});

test.each(["..", "../dist"])("the package in %s survives a bundler that shakes and minifies", async (folder) => {
  const home = join(import.meta.dirname, "..");
  const main = `import "three.autofluent/extend";
    import { Mesh } from "three";
    export const name = new Mesh().withName("hull").$tap(() => {}).name;`;
  using project = createScratch({ "main.js": main }, { inside: home });
  project.link("three.autofluent", join(import.meta.dirname, folder));
  await withPage<{ name: string }>(
    project.path("main.js"),
    async (_, exports) => expect(await exports.evaluate(({ name }) => name)).toBe("hull"),
    { esbuild: { minify: true, treeShaking: true } },
  );
});
