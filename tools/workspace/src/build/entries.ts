import type { ExportTarget } from "../manifest.js";

/** The subpaths of a package, each with its target. */
export type Exports = Readonly<Record<string, ExportTarget>>;

/** `addons/index.js` is imported as `./addons`, and `addons/compact.js` as `./addons/compact`. */
const subpathOf = (file: string): string => `./${file}`.replace(/(\/index)?\.js$/, "");

/** The `exports` for generated files that are kept in `folder`: each module with declarations, each report, and the rules. */
export function exportsFor(files: readonly string[], folder = "."): Exports {
  const entries = files.flatMap((file): [string, ExportTarget][] => {
    if (/(^|\/)(report|rules)\.json$/.test(file)) return [[`./${file}`, `${folder}/${file}`]];
    const types = file.replace(/\.js$/, ".d.ts");
    if (types === file || !files.includes(types)) return [];
    return [[subpathOf(file), { types: `${folder}/${types}`, default: `${folder}/${file}` }]];
  });
  return { ...Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))), "./package.json": "./package.json" };
}

/** The ES module of an entry, or `undefined` for data such as `report.json`. */
export function moduleOf(target: ExportTarget): string | undefined {
  return typeof target === "object" && typeof target.default === "string" ? target.default : undefined;
}

/** The ES modules of all entries, as paths within the package. */
export function entryModules(exports: Exports): string[] {
  return Object.values(exports).flatMap((target) => moduleOf(target)?.replace(/^\.\//, "") ?? []);
}
