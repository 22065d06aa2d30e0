import { type PackageJson, parseJson } from "@autofluent/workspace/manifest";
import { publicPackages } from "@autofluent/workspace/packages";
import semver from "semver";
import { type Change, highest, isAtLeast, type Level, levelOf } from "../api/change.js";
import { compareApis, readApi, readerOf } from "../api/package-api.js";
import { exec, type Shell } from "../exec.js";
import { listFiles } from "../git.js";
import { changesetFiles, readChangeset } from "./changeset-files.js";

/** A package that changed by more than its changesets say. */
export interface Shortfall {
  readonly name: string;
  readonly needed: Level;
  readonly declared: Level;
  readonly changes: readonly Change[];
}

/** Compares the work tree with a commit. Changesets that were already there describe earlier changes. */
export async function checkChangesets(shell: Shell, base: string): Promise<Shortfall[]> {
  const touched = [
    ...(await listFiles(shell, "diff", "--name-only", "--relative", "--no-renames", base)),
    ...(await listFiles(shell, "ls-files", "--others", "--exclude-standard")),
  ];
  const touches = (folder: string) => touched.some((file) => file.startsWith(`${folder}/`));
  const releases = changesetFiles(shell.cwd)
    .filter((file) => touched.includes(file))
    .flatMap((file) => readChangeset(shell.cwd, file));
  const earlier = await packagesAt(shell, base);
  const current = publicPackages(shell.cwd).map((pkg) => ({ ...pkg, read: readerOf(pkg.folder) }));
  const shortfalls: Shortfall[] = [];

  for (const { name, path, manifest, read } of current) {
    const old = earlier.get(name);
    if (!old || !touches(path)) continue;
    const before = await readApi(old.manifest, old.read, [...earlier.values()]);
    const changes = compareApis(before, await readApi(manifest, read, current));
    const shipsChange = touches(`${path}/src`) || touches(`${path}/generated`);
    const needed = highest([levelOf(changes), shipsChange ? "patch" : "none"]);
    const declared = highest([
      bumpBetween(old.manifest.version, manifest.version),
      ...releases.filter((release) => release.name === name).map(({ type }) => type),
    ]);
    if (!isAtLeast(declared, needed)) shortfalls.push({ name, needed, declared, changes });
  }
  return shortfalls;
}

/** The public packages of a commit, by name, so that one that moves to another folder is not taken for new. */
async function packagesAt(shell: Shell, commit: string) {
  const files = new Set(await listFiles(shell, "ls-tree", "-r", "--name-only", commit));
  const show = (file: string) => exec(shell, "git", "show", `${commit}:./${file}`);
  const packages = [];
  for (const file of files) {
    const path = /^((?:[^/]+\/){1,2})package\.json$/.exec(file)?.[1];
    if (path === undefined) continue;
    const manifest = parseJson<PackageJson>(await show(file), `${file} in ${commit}`);
    const read = async (name: string) => (files.has(path + name) ? show(path + name) : undefined);
    if (!manifest.private) packages.push({ manifest, read });
  }
  return new Map(packages.map((pkg) => [pkg.manifest.name, pkg]));
}

/** `changeset version` deletes the changesets that it applies, so a raised version counts in their place. */
function bumpBetween(before: string, after: string): Level {
  if (!semver.gt(after, before)) return "none";
  return (["major", "minor"] as const).find((part) => semver[part](before) !== semver[part](after)) ?? "patch";
}
