// Real programs whose sources npm carries, as projects that `autofluent convert` can work on.
import { cpSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "./pack.js";
import { createScratch, type Scratch } from "./scratch.js";

export interface RealCode {
  /** The package that has the sources. */
  readonly name: string;
  /** The folder of that package that becomes the project's `src`. */
  readonly folder: string;
  /** The package of chains that fits them. */
  readonly chains: string;
  /** What the sources import, beyond their package's own dependencies. */
  readonly imports?: readonly string[];
}

export const TWEAKPANE: RealCode = { name: "@tweakpane/core", folder: "src", chains: "dom.autofluent" };
export const MAPLIBRE: RealCode = { name: "maplibre-gl", folder: "src", chains: "dom.autofluent" };

const compilerOptions = {
  target: "es2022",
  lib: ["es2023", "dom"],
  module: "preserve",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  allowJs: true,
  allowImportingTsExtensions: true,
};

/** Makes a project that has a package of chains, and the `imports` that the workspace package in `from` has. */
export function createProjectFor(
  { chains, imports = [] }: Pick<RealCode, "chains" | "imports">,
  from: string,
): Scratch {
  const project = createScratch({ "tsconfig.json": { compilerOptions, include: ["src"] } });
  for (const name of imports) project.link(name, join(from, "node_modules", name));
  // The published declarations are in `dist`. They are far larger than the committed ones.
  return project.link(chains, join(packageFolder(chains), "dist"));
}

/** Copies the sources, without their tests, into a new project. `from` is a workspace package that depends on them. */
export function copyRealCode(code: RealCode, from: string): Scratch {
  const folder = realpathSync(join(from, "node_modules", code.name));
  const project = createProjectFor(code, from);
  cpSync(join(folder, code.folder), project.path("src"), {
    recursive: true,
    filter: (file) => !/[.-](?:test|bench)\.ts$|tsconfig[^/]*\.json$/.test(file),
  });
  // pnpm keeps a package's dependencies beside it.
  const beside = join(folder, ...code.name.split("/").map(() => ".."));
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
    dependencies?: object;
  };
  for (const name of Object.keys(dependencies))
    if (existsSync(join(beside, name))) project.link(name, join(beside, name));
  return project;
}
