import { createRequire } from "node:module";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, describe, expect, test } from "vitest";
import { bundle, bundlers } from "../support/bundlers.js";

const require = createRequire(import.meta.url);
const installed = (name: string) => `${import.meta.dirname}/../../node_modules/${name}`;

// As under pnpm, the application cannot import the core. Its second file does not mention the package.
const app = createScratch({
  "scene.js": `import "three.autofluent/extend";
import { Scene } from "three";
import { fluent } from "three.autofluent";
import { sunIn } from "./sun.js";
export const scene = fluent(new Scene()).setPosition(1, 2, 3).$value.withName("harbour").$use(sunIn);
export const spare = Object.getOwnPropertyNames(Object.getPrototypeOf(Scene.prototype)).includes("withName");`,
  "sun.js": `import { DirectionalLight } from "three";
export const sunIn = (scene) =>
  new DirectionalLight().withPositionY(10).whenAdded(({ target }) => target.withName("sun"), { once: true }).$addTo(scene);
export const unused = /* @__PURE__ */ new DirectionalLight().withName("UNUSED").withCastShadow(true);`,
  "unseen.js": 'import "./scene.js";\nimport "./vendor/light.js";\nimport "dependency";',
  "vendor/light.js": 'import { Light } from "three";\nnew Light().withName("a");',
  "node_modules/dependency/index.js": 'import "three.autofluent/extend";',
  "node_modules/dependency/package.json": { name: "dependency", type: "module" },
})
  .link("three", installed("three"))
  .link("three.autofluent", packageFolder("three.autofluent"));
afterAll(() => app.remove());

const extensions = ["three.autofluent/extend"];

describe.each(bundlers)("%s", (bundler) => {
  test("compiles extension methods beside chains, and changes no prototype", async () => {
    const options = { extensions, report: true };
    const { file, code, warnings } = await bundle(bundler, {
      entry: app.path("scene.js"),
      options,
      external: ["three"],
    });
    expect(warnings).toEqual([]);
    expect(code).not.toMatch(/BaseChain|doUpdateMatrix/);
    // webpack leaves unused statements to its minifier.
    if (bundler !== "webpack") expect(code).not.toContain("UNUSED");
    expect(require(file)).toMatchObject({
      scene: { name: "harbour", position: { z: 3 }, children: [{ name: "sun", position: { y: 10 } }] },
      spare: false,
    });
  });

  test("stops at a module that cannot be listed", async () => {
    const job = {
      entry: app.path("vendor/light.js"),
      options: { extensions: ["./gone/extend.js"] },
      external: ["three"],
    };
    await expect(bundle(bundler, job)).rejects.toThrow('the extensions option lists "./gone/extend.js"');
  });
});

test("the files that the plugin does not compile are reported", async () => {
  const options = { extensions, report: true, include: /(scene|sun)\.js$/ };
  const { warnings } = await bundle("esbuild", { entry: app.path("unseen.js"), options, external: ["three"] });
  expect(warnings.map((warning) => warning.slice(app.dir.length + 1).replaceAll("\\", "/")).sort()).toEqual([
    'node_modules/dependency/index.js:1:1: not compiled: the file is in node_modules, and imports "three.autofluent/extend", which is then loaded whole',
    "vendor/light.js:2:13: not compiled: the file does not match the include option, and calls the extension method withName",
  ]);
});
