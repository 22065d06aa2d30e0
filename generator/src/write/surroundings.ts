// What an output needs from the project around it in order to run.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { STAMP } from "fluent-extensions/definitions";
import { isGenerated } from "../generated-files.js";
import { readPackageJson } from "../inputs/packages.js";
import { ancestors, findPackage, shown, statOf } from "../paths.js";

const moduleMarker = `${JSON.stringify({ generator: STAMP.generator, type: "module", sideEffects: ["./extend.js"] }, null, 2)}\n`;

export interface Surroundings {
  readonly files: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

/** A checkout, and an install from a git URL, hold the very core that this generator was written for. */
function howToInstall(cwd: string): string {
  const core = fileURLToPath(new URL("../../../packages/fluent-extensions/dist", import.meta.url));
  const { name, version } = readPackageJson(core);
  if (name !== "fluent-extensions") return "Add it to the project's dependencies.";
  return `Run: npm pack "./${shown(core, cwd)}" && npm install ./${name}-${version}.tgz`;
}

export function surroundingsOf(out: string, cwd: string): Surroundings {
  const files = new Map<string, string>();
  const warnings: string[] = [];
  const scope = [...ancestors(out)].find((folder) => {
    const file = path.join(folder, "package.json");
    return statOf(file) && !(folder === out && isGenerated(file));
  });
  // The output is an ES module, which Node and TypeScript believe only if the nearest package.json says so.
  if (scope === undefined || readPackageJson(scope).type !== "module") {
    if (scope !== out) files.set("package.json", moduleMarker);
    else warnings.push(`The output is an ES module, but ${shown(`${out}/package.json`, cwd)} lacks "type": "module".`);
  }
  if (!findPackage("fluent-extensions", out)) {
    warnings.push(
      `The output imports fluent-extensions, which is not installed where ${shown(out, cwd)} can find it. ${howToInstall(cwd)}`,
    );
  }
  return { files, warnings };
}
