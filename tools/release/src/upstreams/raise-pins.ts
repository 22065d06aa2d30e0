import { join } from "node:path";
import { type Change, highest, type Level, levelOf } from "../api/change.js";
import { compareApis, readApi, readerOf } from "../api/package-api.js";
import { filtersFor, install, type Shell, turbo } from "../exec.js";
import { fingerprint } from "../publish/stage-package.js";
import { isGenerated, type Package, publicPackages, type Ranges, readManifest, writeManifest } from "../workspace.js";
import { backUp } from "./back-up.js";
import { withPins } from "./pins.js";

/** What an update did to one published package. */
export interface Bump {
  readonly name: string;
  readonly level: Exclude<Level, "none">;
  readonly changes: readonly Change[];
}

/** Moves one package's pins and rebuilds what follows from them. On a failure everything is put back. */
export async function raisePins(shell: Shell, owner: Package, pins: Ranges, test: boolean): Promise<Bump[]> {
  const affected = publicPackages(shell.cwd).filter(
    (pkg) => pkg.name === owner.name || (isGenerated(pkg) && pkg.manifest.devDependencies?.[owner.name]),
  );
  const run = (task: string) => turbo(shell, task, ...filtersFor(affected), "--output-logs=errors-only");
  const apiOf = ({ dir }: Package) => readApi(readManifest(dir), readerOf(dir));
  using backup = backUp([
    join(shell.cwd, "pnpm-lock.yaml"),
    ...affected.flatMap(({ dir }) => ["package.json", "generated", "dist"].map((name) => join(dir, name))),
  ]);

  try {
    // The API is read before the first build, which would hide generated code that has drifted.
    const before = await Promise.all(affected.map(async (pkg) => ({ pkg, api: await apiOf(pkg), tarball: "" })));
    await run("build");
    for (const state of before) state.tarball = await fingerprint(shell, state.pkg.name);

    writeManifest(owner.dir, withPins(owner.manifest, pins));
    await install(shell, "no-frozen");
    await run(test ? "test" : "build");

    const bumps: Bump[] = [];
    for (const { pkg, api, tarball } of before) {
      const changes = compareApis(api, await apiOf(pkg));
      const level = highest([levelOf(changes), tarball === (await fingerprint(shell, pkg.name)) ? "none" : "patch"]);
      if (level !== "none") bumps.push({ name: pkg.name, level, changes });
    }
    return bumps;
  } catch (error) {
    backup.restore();
    await install({ ...shell, signal: undefined }, "frozen");
    throw error;
  }
}
