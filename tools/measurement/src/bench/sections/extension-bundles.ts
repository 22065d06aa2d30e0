import { createScratch } from "@autofluent/testing/scratch";
import { bundle, compiling, resultOf } from "../bundle.js";
import { atMost, count, size } from "../figures.js";
import { assertSameWork } from "../same-work.js";
import type { Section } from "../section.js";
import { benchRoot } from "../setting.js";
import { type App, babylonApp, domApp, printApp, threeApp, withSteps } from "../workloads/apps.js";
import { adds, listens } from "../workloads/steps.js";

async function sizesOf(app: App): Promise<[plain: number, compiled: number, uncompiled: number]> {
  using project = createScratch(
    { "plain.js": printApp(app, "plain"), "extended.js": printApp(app, "extended") },
    { inside: benchRoot },
  );
  const plain = await bundle(project.path("plain.js"));
  const compiled = await bundle(project.path("extended.js"), { plugins: await compiling(`${app.chains}/extend`) });
  const uncompiled = await bundle(project.path("extended.js"));
  assertSameWork({ plain: await resultOf(plain), compiled: await resultOf(compiled) });
  return [plain.gzipped, compiled.gzipped, uncompiled.gzipped];
}

export const extensionBundles: Section = async () => {
  const apps = [
    { id: "dom", label: "DOM", sizes: await sizesOf(domApp) },
    { id: "three", label: "three.js", sizes: await sizesOf(threeApp) },
    { id: "babylon", label: "Babylon.js", sizes: await sizesOf(babylonApp) },
  ];
  const withVerb = await sizesOf(withSteps(domApp, listens("submit", "console.log"), adds("append", '"Thanks"')));
  return {
    title: "Bundles with extension methods",
    method: `The form and the scene of the section \`bundles\`, and a Babylon.js scene of four objects, set up with
extension methods. The plain and the compiled bundle run in Chromium, and their results are compared. The last row
also has an event and a verb, which brings the core's code for containers.`,
    tables: [
      [
        ["Bytes, gzipped", "Plain", "Compiled", "Uncompiled"],
        ...apps.map(({ label, sizes }) => [label, ...sizes.map(count)]),
        ["DOM, with `whenSubmit` and `$add`", ...withVerb.map(count)],
      ],
    ],
    verdicts: apps.map(({ id, label, sizes: [plain, compiled] }) =>
      atMost(
        `extension-bundle-${id}`,
        `Compiled extension methods, ${label}, more than the plain app`,
        compiled - plain,
        300,
        size,
      ),
    ),
  };
};
