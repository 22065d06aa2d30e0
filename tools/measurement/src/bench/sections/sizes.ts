import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import type { Plugin } from "esbuild";
import { bundle } from "../bundle.js";
import { atMost, size } from "../figures.js";
import type { Section } from "../section.js";

const packages = join(workspaceRoot, "packages");
const generated = (name: string, file: string) => join(packages, name, "generated", file);

/** Leaves out the library itself, which an application has with or without chains. */
const withoutLibrary: Plugin = {
  name: "without-library",
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === "entry-point" || path.startsWith("fluent-extensions") ? undefined : { external: true },
    );
  },
};

const gzipped = async (file: string) => (await bundle(file, { plugins: [withoutLibrary] })).gzipped;

export const sizes: Section = async () => {
  const core = await gzipped(generated("fluent-extensions", "index.js"));
  const rows = [
    ["fluent-extensions/builder", size(await gzipped(generated("fluent-extensions", "builder/index.js"))), "", ""],
  ];
  for (const name of readdirSync(packages)
    .filter((folder) => folder.endsWith(".autofluent"))
    .sort()) {
    const extend = generated(name, "extend.js");
    rows.push([
      name,
      size(await gzipped(generated(name, "index.js"))),
      size(await gzipped(generated(name, "compact.js"))),
      existsSync(extend) ? size(await gzipped(extend)) : "",
    ]);
  }
  return {
    title: "Package sizes",
    method: "Each entry bundled whole and uncompiled, with what it uses of the core, and without its library.",
    tables: [[["Package", "Gzipped", "`/compact`, gzipped", "`/extend`, gzipped"], ...rows]],
    verdicts: [atMost("core-size", "The core, fluent-extensions, gzipped", core, 1500, size)],
  };
};
