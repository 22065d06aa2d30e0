import { globSync } from "tinyglobby";
import { findPackage } from "../../paths.js";
import { runtimeName } from "../files/patterns.js";
import { type PackageJson, readPackageJson, typesPackageOf } from "./package-json.js";

/**
 * One key of an `exports` map, such as `./parts/*`, and the specifiers that it may stand for. Some of them may not
 * resolve.
 */
export interface Subpath {
  readonly key: string;
  readonly specifiers: readonly string[];
}

/** Every path in a value of an `exports` map, under any condition. */
export function targetsOf(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(targetsOf) : [];
}

/** The text that `*` stands for if `target` matches a file: `./lib/*.js` and `./lib/a/b.d.ts` give `a/b`. */
function capture(target: string, file: string): string | undefined {
  const [before = "", after = ""] = target.split("*");
  const name = [runtimeName(file), file].find((each) => each.startsWith(before) && each.endsWith(after));
  return name?.slice(before.length, name.length - after.length) || undefined;
}

/**
 * Builds an `exports` map for a package that has none. Any of its files can be imported, under the name that
 * `typesVersions` gives it.
 */
function impliedMap({ typesVersions }: PackageJson): Record<string, string[]> {
  const relative = (name: string) => `./${name.replace(/^\.\//, "")}`;
  const map: Record<string, string[]> = {};
  // The paths for every TypeScript version are included. Those that our compiler cannot resolve are dropped later.
  for (const paths of [...Object.values(typesVersions ?? {}), { "*": ["*"] }]) {
    for (const [key, targets] of Object.entries(paths ?? {}))
      if (key !== ".") (map[relative(key)] ??= []).push(...targetsOf(targets).map(relative));
  }
  return map;
}

function subpathsIn(folder: string, name: string): Subpath[] {
  const manifest = readPackageJson(folder);
  const map = manifest.exports ?? impliedMap(manifest);
  let files: string[] | undefined;
  const typedFiles = () =>
    (files ??= globSync("**/*.{ts,mts,cts,tsx}", { cwd: folder, ignore: ["**/node_modules/**"] }).map(
      (file) => `./${file}`,
    ));
  return Object.entries(typeof map === "object" ? map : {})
    .filter(([key]) => key.startsWith("./"))
    .flatMap(([key, value]) => {
      const targets = targetsOf(value).filter((target) => !/\.(?![cm]?[jt]sx?$)\w+$/.test(target));
      if (targets.length === 0) return [];
      if (!key.includes("*")) return { key, specifiers: [name + key.slice(1)] };
      const stars = targets.flatMap((target) => typedFiles().flatMap((file) => capture(target, file) ?? []));
      return {
        key,
        specifiers: [...new Set(stars)].sort().map((star) => name + key.slice(1).replace("*", () => star)),
      };
    });
}

/** The folders of a package and of its `@types` package, for whichever of the two is installed. */
export function foldersOf(name: string, cwd: string): string[] {
  return [name, typesPackageOf(name)].flatMap((each) => findPackage(each, cwd) ?? []);
}

export function hasExportsMap(name: string, cwd: string): boolean {
  return foldersOf(name, cwd).some((folder) => readPackageJson(folder).exports != null);
}

/** The subpaths of a package that lead to code: plain keys first, then wildcards, each in the package's own order. */
export function subpathsOf(name: string, cwd: string): Subpath[] {
  const all = foldersOf(name, cwd).flatMap((folder) => subpathsIn(folder, name));
  const keys = [...new Set(all.map(({ key }) => key))].sort(
    (a, b) => Number(a.includes("*")) - Number(b.includes("*")),
  );
  return keys.map((key) => ({
    key,
    specifiers: [...new Set(all.flatMap((each) => (each.key === key ? each.specifiers : [])))],
  }));
}
