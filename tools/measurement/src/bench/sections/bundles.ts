import { createScratch } from "@autofluent/testing/scratch";
import { bundle, compiling, resultOf } from "../bundle.js";
import { atMost, count, size } from "../figures.js";
import { assertSameWork } from "../same-work.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { type App, domApp, printApp, threeApp } from "../workloads/apps.js";
import { type EscapingApp, escapingApps } from "../workloads/escaping-apps.js";

async function bundlesOf(app: App) {
  using project = createScratch(
    { "plain.js": printApp(app, "plain"), "chained.js": printApp(app, "chained") },
    { inside: benchRoot },
  );
  const plain = await bundle(project.path("plain.js"));
  const compiled = await bundle(project.path("chained.js"), { plugins: await compiling() });
  const uncompiled = await bundle(project.path("chained.js"));
  assertSameWork({
    plain: await resultOf(plain),
    compiled: await resultOf(compiled),
    uncompiled: await resultOf(uncompiled),
  });
  return { plain, compiled, uncompiled };
}

async function escapingBundlesOf(app: EscapingApp) {
  using project = createScratch({ "plain.js": app.plain, "chained.js": app.chained }, { inside: benchRoot });
  const plain = await bundle(project.path("plain.js"));
  const compiled = await bundle(project.path("chained.js"), { plugins: await compiling() });
  const { default: autofluent } = await import("unplugin-autofluent/esbuild");
  const withoutCompact = await bundle(project.path("chained.js"), { plugins: [autofluent({ compact: false })] });
  assertSameWork({ plain: await resultOf(plain), compiled: await resultOf(compiled) });
  return {
    ...app,
    sizes: [plain, compiled, withoutCompact].map(({ gzipped }) => gzipped),
    added: compiled.gzipped - plain.gzipped,
  };
}

/** With the names left long: how short a minified name gets depends on the rest of the bundle. */
async function treeShaking(): Promise<Verdict> {
  using project = createScratch({}, { inside: benchRoot });
  const kept = async (style: "plain" | "chained") => {
    const { bytesFrom } = await bundle(project.write({ "app.js": printApp(threeApp, style) }).path("app.js"), {
      minify: false,
    });
    return bytesFrom(/node_modules\/three\//);
  };
  const ratio = (await kept("chained")) / (await kept("plain"));
  // The margin is for the suffixes that the bundler gives to names that clash.
  const percent = (share: number) => `${(share * 100).toFixed(2)}%`;
  return atMost(
    "tree-shaking",
    "three.js code kept beside uncompiled chains, against the plain app",
    ratio,
    1.001,
    percent,
  );
}

export const bundles: Section = async () => {
  const apps = [
    { id: "three", label: "three.js", limit: 14_000, ...(await bundlesOf(threeApp)) },
    { id: "dom", label: "DOM", limit: 22_000, ...(await bundlesOf(domApp)) },
  ];
  const escaping = [];
  for (const app of escapingApps) escaping.push(await escapingBundlesOf(app));
  const rows = apps.map(({ label, plain, compiled, uncompiled }) => [
    label,
    ...[plain, compiled, uncompiled].map(({ gzipped }) => count(gzipped)),
  ]);
  return {
    title: "Bundles",
    method: `A scene of five three.js objects and a form of four elements, set up with property and method steps. Each
bundle runs in Chromium, and the scenes' JSON or the forms' HTML is compared. Tree-shaking is judged by the bytes that
come from three.js in an unminified bundle.

The apps of the second table let chains escape: from an arrow function, from an event handler, into a spread \`$add\` and
into a piece that is defined elsewhere.`,
    tables: [
      [["Bytes, gzipped", "Plain", "Compiled", "Uncompiled"], ...rows],
      [
        ["Escaping chains: bytes, gzipped", "Plain", "Compiled", "With `compact: false`"],
        ...escaping.map(({ label, sizes }) => [label, ...sizes.map(count)]),
      ],
    ],
    verdicts: [
      ...apps.map(({ id, label, plain, compiled }) =>
        atMost(
          `compiled-bundle-${id}`,
          `Compiled bundle, ${label}, more than the plain app`,
          compiled.gzipped - plain.gzipped,
          100,
          size,
        ),
      ),
      ...apps.map(({ id, label, limit, plain, uncompiled }) =>
        atMost(
          `uncompiled-bundle-${id}`,
          `Uncompiled bundle, ${label}, more than the plain app`,
          uncompiled.gzipped - plain.gzipped,
          limit,
          size,
        ),
      ),
      ...escaping.map(({ id, label, limit, added }) =>
        atMost(
          `escaping-bundle-${id}`,
          `Compiled bundle with escaping chains, ${label}, more than the plain app`,
          added,
          limit,
          size,
        ),
      ),
      await treeShaking(),
    ],
  };
};
