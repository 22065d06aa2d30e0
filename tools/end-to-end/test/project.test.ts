// Our packages as inputs, with the real libraries in Chromium. The generator's own tests have the small cases.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, launchBrowser, withPage } from "@autofluent/testing/browser";
import { typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { type Manifest, membersOf, type Report } from "autofluent";
import type { Plugin } from "esbuild";
import { readSteps, statementText } from "fluent-extensions/definitions";
import autofluent from "unplugin-autofluent/esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { linkWorkspace } from "../src/link-workspace.js";

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** A copy of a fixture, in which `autofluent generate` has run. `warnings` is filled by then. */
function generated(fixture: string, args: readonly string[], files = {}) {
  const project = linkWorkspace(createScratch(files));
  const warnings: string[] = [];
  beforeAll(async () => {
    cpSync(new URL(`fixtures/project/${fixture}`, import.meta.url), project.dir, { recursive: true });
    const command = [join(packageFolder("autofluent"), "bin/autofluent.js"), "generate", ...args, "--json"];
    const [output] = JSON.parse(await run(process.execPath, command, { cwd: project.dir })).outputs;
    expect(output.leftOut).toBeUndefined();
    warnings.push(...output.warnings);
  }, 600_000);
  afterAll(() => project.remove());
  return { project, warnings };
}

/** Fails the build if the plugin leaves a chain to the generated code. */
const withoutChains: Plugin = {
  name: "without-chains",
  setup: (build) =>
    build.onLoad({ filter: /[\\/]chains[\\/]/ }, ({ path }) => ({ errors: [{ text: `${path} is in use` }] })),
};

const builds = [
  ["as written", () => []],
  ["compiled by the plugin", () => [withoutChains, autofluent({ report: "error" })]],
] as const satisfies readonly (readonly [string, () => Plugin[]])[];

const read = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), "utf8"));

describe("three.js with its add-ons, the DOM, a Mesh subclass and a custom element", () => {
  const { project, warnings } = generated("game", [
    "three.autofluent/addons",
    "dom.autofluent",
    "model",
    "--out",
    "chains",
  ]);

  test("every rule finds its match", () => {
    expect(warnings.filter((warning) => warning.includes(".autofluent"))).toEqual([]);
  });

  test("the program type-checks, and its mistakes do not", async () => {
    expect(await typeCheck("7", [project.path("main.ts"), project.path("types.ts")])).toEqual([]);
  });

  test("each type of the first package has the steps that it has there, with the same statements", () => {
    const outputs = [join(packageFolder("three.autofluent"), "generated/addons"), project.path("chains")];
    const [alone, together] = outputs.map((folder) => ({
      report: read<Report>(folder, "report.json"),
      steps: readSteps(read<Manifest>(folder, "steps.json")),
    }));
    const meanings = ({ report, steps }: NonNullable<typeof alone>, type: string) =>
      Array.from(membersOf(report, type), ([name, { from }]) => {
        const own = steps.get(name)?.filter(({ path }) => path.join(".").startsWith(from));
        return `${report.types[type]?.chain}.${name}: ${own?.map((each) => statementText(each)).join()}`;
      });
    const types = Object.keys(alone!.report.types);
    const kept = new Set(types.flatMap((type) => meanings(together!, type)));
    const all = types.flatMap((type) => meanings(alone!, type));
    expect(all).toContain("MeshChain.positionY: o.position.y = value");
    expect(all.filter((meaning) => !kept.has(meaning))).toEqual([]);
  });

  test.each(builds)("it runs %s", async (_, plugins) => {
    await withPage<{ state: () => object }>(
      project.path("main.ts"),
      async (page, exports) => {
        await page.click("#view", { modifiers: ["Shift"] });
        expect(await exports.evaluate(({ state }) => state())).toEqual({
          isGreen: true,
          isInScene: true,
          distance: 3,
          opacity: "0.5",
          gauge: '<fuel-gauge class="hud" title="launched">5 l</fuel-gauge>',
          options: "first",
        });
      },
      { browser, esbuild: { plugins: plugins() } },
    );
  });
});

describe("fabric beside the DOM and the user's classes", () => {
  const target = {
    input: ["fabric.autofluent", "dom.autofluent", "model"],
    out: "chains",
    include: ["Card", "Palette", "Point", "URL", "URLSearchParams"],
  };
  const { project } = generated("drawing", [], { "autofluent.config.ts": `export default ${JSON.stringify(target)};` });

  test("the program type-checks", async () => {
    expect(await typeCheck("7", [project.path("main.ts")])).toEqual([]);
  });

  test.each(builds)("fabric's setter route touches only fabric's objects, %s", async (_, plugins) => {
    await withPage<{ state: object }>(
      project.path("main.ts"),
      async (_page, exports) => {
        expect(await exports.evaluate(({ state }) => state)).toEqual({
          card: { fill: "red", label: "ace", dirty: true, isOnCanvas: true },
          point: 2,
          palette: { fill: "green", colours: 0 },
          url: "http://localhost/?a=1#top",
          map: { left: 1, size: 0 },
        });
      },
      { browser, esbuild: { plugins: plugins() } },
    );
  });
});
