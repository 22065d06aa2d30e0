import path from "node:path";
import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { realPath, statOf } from "../../paths.js";
import { languageLibs } from "../files/libs.js";
import { resolvesAsNode } from "../files/module-format.js";
import { createSystem, type System } from "../files/system.js";
import { loadTsconfig, type Tsconfig } from "./tsconfig.js";

/** A target's folders, and how imports resolve there. */
export interface Project {
  readonly cwd: string;
  readonly out: string;
  readonly tsconfig: Tsconfig | undefined;
  readonly options: ts.CompilerOptions;
  readonly system: System;
  readonly cache: ts.ModuleResolutionCache;
  readonly onRead: (path: string) => void;
  readonly warn: (warning: string) => void;
}

/** The options that say where an import leads. The rest would make the output depend on who generates it. */
const honoured = ["baseUrl", "customConditions", "moduleSuffixes", "paths", "pathsBasePath", "rootDirs", "typeRoots"];

const fixed: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  allowJs: true,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  allowArbitraryExtensions: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2024,
  // These accept every import that another mode does, and choose what an ES module would get.
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: languageLibs,
  types: [],
};

/** The first input that is a file or a folder, up to any `*`. Its tsconfig is the target's. */
function firstPath({ input }: Target, cwd: string): string {
  const paths = [input].flat().map((each) => path.resolve(cwd, each.replace(/[^/]*\*.*/, "")));
  return realPath(paths.find((each) => statOf(each) && !each.includes("node_modules")) ?? cwd);
}

/** `conditions` are those of `exports` maps that the inputs need, beside the tsconfig's. */
export function openProject(
  target: Target,
  cwd: string,
  conditions: readonly string[],
  listeners: Pick<Project, "onRead" | "warn">,
): Project {
  const system = createSystem(cwd, listeners.onRead);
  const tsconfig = loadTsconfig(target.tsconfig, firstPath(target, cwd), system, cwd);
  const options = { ...fixed };
  for (const key of honoured) options[key] = tsconfig?.options[key];
  const added = [...conditions, ...(resolvesAsNode(tsconfig?.options) ? ["node"] : [])];
  if (added.length > 0) options.customConditions = [...(options.customConditions ?? []), ...added];
  const cache = ts.createModuleResolutionCache(cwd, (name) => name, options);
  return { ...listeners, cwd, out: realPath(path.resolve(cwd, target.out)), tsconfig, options, system, cache };
}

/** What an ES module in the project's folder gets for a specifier. */
export function resolveImport(project: Project, specifier: string): ts.ResolvedModuleFull | undefined {
  const { cwd, options, system, cache } = project;
  const resolve = (how: ts.CompilerOptions, memory?: ts.ModuleResolutionCache) =>
    ts.resolveModuleName(specifier, `${cwd}/importer.mts`, how, system, memory, undefined, ts.ModuleKind.ESNext)
      .resolvedModule;
  // A bundler does not know the `node` condition, behind which a server library may keep all that it has.
  return (
    resolve(options, cache) ?? resolve({ ...options, customConditions: [...(options.customConditions ?? []), "node"] })
  );
}

/** The file that `/// <reference types>` leads to. */
export function resolveTypes(
  { cwd, options, system }: Project,
  name: string,
  from = `${cwd}/importer.mts`,
): string | undefined {
  return ts.resolveTypeReferenceDirective(name, from, options, system).resolvedTypeReferenceDirective?.resolvedFileName;
}
