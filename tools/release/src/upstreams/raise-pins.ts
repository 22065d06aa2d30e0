import { join } from "node:path";
import { type PackageJson, readManifest, writeManifest } from "@autofluent/workspace/manifest";
import { isGenerated, type Package, publicPackages } from "@autofluent/workspace/packages";
import { Snapshot } from "@autofluent/workspace/snapshot";
import { type Change, highest, type Level, levelOf } from "../api/change.js";
import { compareApis, readApi, readerOf } from "../api/package-api.js";
import { messageOf, ReleaseError } from "../errors.js";
import { buildTask, filtersFor, install, type Preparation, type Shell, turbo } from "../exec.js";
import { fingerprint } from "../publish/prepare-package.js";
import { mirrorDependencies } from "./mirror-dependencies.js";

/** What an update did to one published package. */
export interface Bump {
  readonly name: string;
  readonly level: Exclude<Level, "none">;
  readonly changes: readonly Change[];
}

/** Gives one package its raised manifest and rebuilds what follows from it. On a failure everything is put back. */
export async function raisePins(
  shell: Shell,
  owner: Package,
  raised: PackageJson,
  preparation: Preparation,
): Promise<Bump[]> {
  const manifests = mirrorDependencies(shell.cwd, owner.manifest, raised).set(owner.folder, raised);
  const affected = publicPackages(shell.cwd).filter(
    (pkg) => manifests.has(pkg.folder) || (isGenerated(pkg) && pkg.manifest.devDependencies?.[owner.name]),
  );
  const run = (...task: string[]) => turbo(shell, ...task, ...filtersFor(affected), "--output-logs=errors-only");
  const apiOf = ({ folder }: Package) => readApi(readManifest(folder), readerOf(folder));
  // Git could put back only a clean work tree, and would lose the edits in any other.
  const snapshot = new Snapshot([
    ...[...manifests.keys()].map((dir) => join(dir, "package.json")),
    join(shell.cwd, "pnpm-lock.yaml"),
    ...affected.flatMap(({ folder }) => ["generated", "dist"].map((name) => join(folder, name))),
  ]);

  try {
    // The API is read before the first build, which would hide generated code that has drifted.
    const before = await Promise.all(affected.map(async (pkg) => ({ pkg, api: await apiOf(pkg), tarball: "" })));
    await run(...buildTask(preparation));
    for (const state of before) state.tarball = await fingerprint(shell, state.pkg.name);

    for (const [dir, manifest] of manifests) writeManifest(dir, manifest);
    await install(shell, "no-frozen");
    await run(preparation.test ? "test" : "build");

    const bumps: Bump[] = [];
    for (const { pkg, api, tarball } of before) {
      const changes = compareApis(api, await apiOf(pkg));
      const level = highest([levelOf(changes), tarball === (await fingerprint(shell, pkg.name)) ? "none" : "patch"]);
      if (level !== "none") bumps.push({ name: pkg.name, level, changes });
    }
    return bumps;
  } catch (error) {
    snapshot.restore();
    await install({ ...shell, signal: undefined }, "frozen").catch((cause: unknown) => {
      const advice = "The files are as they were, but node_modules is not: run `pnpm install`.";
      throw new ReleaseError(`${messageOf(error)}\n\n${advice}`, { cause });
    });
    throw error;
  }
}
