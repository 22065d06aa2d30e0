import { readFileSync } from "node:fs";
import { join } from "node:path";
import { typeCheck } from "@autofluent/testing/compilers";
import { checkPackage, withPage } from "@autofluent/testing/package";
import { createScratch } from "@autofluent/testing/scratch";
import { readExtensions } from "fluent-extensions/definitions";
import { expect, test } from "vitest";

checkPackage(import.meta.dirname, { extend: { hosts: ["node"], onOldest: true } });

// The WebGPU build's declarations are slow to check, so only the fastest compiler gets them.
test("the add-ons' and WebGPU's entries check calls as their statements", async () => {
  const files = ["entries.types.ts", "addons.page.ts", "webgpu.page.ts"].map((file) => new URL(file, import.meta.url));
  expect(await typeCheck("7", files)).toEqual([]);
});

test("the extension methods of all entries work together", async () => {
  expect(await typeCheck("7", [new URL("entries-extend.types.ts", import.meta.url)])).toEqual([]);
});

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const inverse = (color: number[]) => color.map((channel) => 255 - channel);

test("the add-ons' entry sets up OrbitControls and a post-processing pass", () =>
  withPage<typeof import("./addons.page.js")>(new URL("addons.page.ts", import.meta.url), async (page, exports) => {
    expect(await exports.evaluate(({ draw }) => draw(false))).toEqual([BLUE, RED, BLUE]);
    expect(await exports.evaluate(({ draw }) => draw(true))).toEqual([BLUE, RED, BLUE].map(inverse));
    expect(await exports.evaluate(({ distance }) => distance())).toBeCloseTo(4);

    await page.mouse.move(60, 20);
    await page.mouse.down();
    await page.mouse.move(20, 20);
    await page.mouse.up();
    expect(await exports.evaluate(({ draw }) => draw(false))).toEqual([RED, BLUE, BLUE]);
    expect(await exports.evaluate(({ log }) => log)).toEqual(["start", "end"]);
  }));

test("the WebGPU entry draws a node material on the renderer's WebGL back end", () =>
  withPage<typeof import("./webgpu.page.js")>(new URL("webgpu.page.ts", import.meta.url), async (_, exports) => {
    expect(await exports.evaluate(({ draw }) => draw(0))).toEqual([BLUE, BLUE, GREEN]);
    expect(await exports.evaluate(({ draw }) => draw(2))).toEqual([GREEN, BLUE, BLUE]);
    expect(await exports.evaluate(({ canvas }) => [canvas.width, canvas.height])).toEqual([120, 40]);
  }));

function stepsIn(folder: string) {
  const { steps, nestedSteps } = JSON.parse(readFileSync(new URL(`../${folder}/steps.json`, import.meta.url), "utf8"));
  return { ...steps, ...nestedSteps };
}

// An add-on's property can take a name from a method or a nested step, as `doRender` would from `render()`.
test.each(["addons", "webgpu"])("each step of the main entry means the same in %s", (entry) => {
  expect(stepsIn(`generated/${entry}`)).toMatchObject(stepsIn("generated"));
});

const methodsIn = (folder: string) =>
  Object.fromEntries(
    readExtensions(JSON.parse(readFileSync(new URL(`../${folder}/steps.json`, import.meta.url), "utf8"))) ?? [],
  );

test.each([
  ["generated", "generated/addons"],
  ["generated/addons", "generated/webgpu"],
])("each extension method of %s means the same in %s", (base, entry) => {
  expect(methodsIn(base)).toHaveProperty("withName");
  expect(methodsIn(entry)).toMatchObject(methodsIn(base));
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
