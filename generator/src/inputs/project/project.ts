import path from "node:path";
import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { realPath, statOf } from "../../paths.js";
import { languageLibs } from "../files/libs.js";
import { resolvesAsNode } from "../files/module-format.js";
import { createSystem, type System } from "../files/system.js";
import { referenceFinder } from "./references.js";
import { loadTsconfig, type Tsconfig } from "./tsconfig.js";

/** The compiler options that imports are resolved with, and the cache that belongs to them. */
export interface Resolution {
  readonly options: ts.CompilerOptions;
  readonly cache: ts.ModuleResolutionCache;
}

/**
 * The user's project as one target sees it: its folders, its tsconfig, and what is needed to resolve an import there.
 */
export interface Project extends Resolution {
  readonly cwd: string;
  readonly out: string;
  readonly tsconfig: Tsconfig | undefined;
  readonly system: System;
  /** How the imports of one file resolve: as the project's own do, unless the file is in a project that it references. */
  readonly resolutionFor: (importer: string) => Resolution;
  readonly onRead: (path: string) => void;
  readonly warn: (warning: string) => void;
}

/**
 * The tsconfig options that are used: those that decide where an import leads. Any other would make the output vary by
 * project.
 */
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
  // Bundler resolution accepts every import that the other modes do, and picks the ES module side of a dual package.
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: languageLibs,
  types: [],
};

/**
 * The path from which the tsconfig is looked up: the first input that is a file or a folder, cut before any `*`, or
 * else `cwd`.
 */
function firstPath({ input }: Target, cwd: string): string {
  const paths = [input].flat().map((each) => path.resolve(cwd, each.replace(/[^/]*\*.*/, "")));
  return realPath(paths.find((each) => statOf(each) && !each.includes("node_modules")) ?? cwd);
}

function resolutionOf(tsconfig: Tsconfig | undefined, conditions: readonly string[], cwd: string): Resolution {
  const options = { ...fixed };
  for (const key of honoured) options[key] = tsconfig?.options[key];
  const added = [...conditions, ...(resolvesAsNode(tsconfig?.options) ? ["node"] : [])];
  if (added.length > 0) options.customConditions = [...(options.customConditions ?? []), ...added];
  return { options, cache: ts.createModuleResolutionCache(cwd, (name) => name, options) };
}

/**
 * Loads a target's tsconfig and sets up module resolution. `conditions` are `exports` conditions to add to the
 * tsconfig's.
 */
export function openProject(
  target: Target,
  cwd: string,
  conditions: readonly string[],
  listeners: Pick<Project, "onRead" | "warn">,
): Project {
  const system = createSystem(cwd, listeners.onRead);
  const tsconfig = loadTsconfig(target.tsconfig, firstPath(target, cwd), system, cwd);
  const resolution = resolutionOf(tsconfig, conditions, cwd);
  const findReference = referenceFinder(tsconfig, system, cwd, listeners.warn);
  const ofReferences = new Map<Tsconfig, Resolution>();
  function resolutionFor(importer: string): Resolution {
    const reference = findReference(importer);
    if (!reference) return resolution;
    const own = ofReferences.get(reference) ?? resolutionOf(reference, conditions, cwd);
    ofReferences.set(reference, own);
    return own;
  }
  const out = realPath(path.resolve(cwd, target.out));
  return { ...listeners, ...resolution, cwd, out, tsconfig, system, resolutionFor };
}

/** Resolves a specifier as if an ES module in the project's folder imported it. */
export function resolveImport(project: Project, specifier: string): ts.ResolvedModuleFull | undefined {
  const { cwd, options, system, cache } = project;
  const resolve = (how: ts.CompilerOptions, memory?: ts.ModuleResolutionCache) =>
    ts.resolveModuleName(specifier, `${cwd}/importer.mts`, how, system, memory, undefined, ts.ModuleKind.ESNext)
      .resolvedModule;
  // A server library may export everything under the `node` condition, which a bundler ignores, so that is tried
  // second.
  return (
    resolve(options, cache) ?? resolve({ ...options, customConditions: [...(options.customConditions ?? []), "node"] })
  );
}

/** The file that `/// <reference types="name" />` loads. */
export function resolveTypes(
  { cwd, options, system }: Project,
  name: string,
  from = `${cwd}/importer.mts`,
): string | undefined {
  return ts.resolveTypeReferenceDirective(name, from, options, system).resolvedTypeReferenceDirective?.resolvedFileName;
}
