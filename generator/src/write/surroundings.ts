// Works out what the project around an output calls for: a package.json, TypeScript sources, or installing the core.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { STAMP } from "fluent-extensions/definitions";
import { isGenerated } from "../generated-files.js";
import { isBuiltByTsc } from "../inputs/project/built-by-tsc.js";
import { resolvesAsNode } from "../inputs/files/module-format.js";
import { readPackageJson } from "../inputs/packages/package-json.js";
import { usesPlugAndPlay } from "../inputs/packages/plug-n-play.js";
import type { Tsconfig } from "../inputs/project/tsconfig.js";
import { ancestors, findPackage, shown, statOf } from "../paths.js";

const markerWith = (sideEffects: readonly string[]): string =>
  `${JSON.stringify({ generator: STAMP.generator, type: "module", sideEffects }, null, 2)}\n`;

export interface Surroundings {
  readonly files: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
  /** Whether the output needs TypeScript sources, for tsc to build with the rest of the project. */
  readonly needsSources: boolean;
}

/**
 * Says how to install `fluent-extensions`. If the generator runs from a clone or a git install, the matching core lies
 * beside it.
 */
function howToInstall(cwd: string): string {
  const core = fileURLToPath(new URL("../../../packages/fluent-extensions/dist", import.meta.url));
  const { name, version } = readPackageJson(core);
  if (name !== "fluent-extensions") return "Add it to the project's dependencies.";
  return `Run: npm pack "./${shown(core, cwd)}" && npm install ./${name}-${version}.tgz`;
}

/**
 * Works out what the project requires of an output in the folder `out`. `extendedEntries` names the target's entries
 * that have an `extend.js` of their own.
 */
export function surroundingsOf(
  out: string,
  cwd: string,
  tsconfig?: Tsconfig,
  extendedEntries: readonly string[] = [],
): Surroundings {
  const needsSources = tsconfig !== undefined && isBuiltByTsc(out, tsconfig);
  const files = new Map<string, string>();
  const warnings: string[] = [];
  const scope = [...ancestors(out)].find((folder) => {
    const file = path.join(folder, "package.json");
    return statOf(file) && !(folder === out && isGenerated(file));
  });
  // The output is an ES module, so it gets its own package.json unless the nearest one has `"type": "module"`. Sources
  // that tsc builds for Node get none: tsc would not copy it, so they must have the project's module format.
  const followsProject = needsSources && resolvesAsNode(tsconfig.options);
  if (!followsProject && (scope === undefined || readPackageJson(scope).type !== "module")) {
    const effects = [".", ...extendedEntries.map((name) => `./${name}`)].flatMap((folder) => [
      `${folder}/extend.js`,
      ...(needsSources ? [`${folder}/extend.ts`] : []),
    ]);
    if (scope !== out) files.set("package.json", markerWith(effects));
    else warnings.push(`The output is an ES module, but ${shown(`${out}/package.json`, cwd)} lacks "type": "module".`);
  }
  if (!findPackage("fluent-extensions", out) && !usesPlugAndPlay(out)) {
    warnings.push(
      `The output imports fluent-extensions, which is not installed where ${shown(out, cwd)} can find it. ${howToInstall(cwd)}`,
    );
  }
  return { files, warnings, needsSources };
}
