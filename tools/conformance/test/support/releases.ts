// The other releases of upstream packages, which this package installs under aliases.
import { cpSync, existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { createScratch, type Scratch } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import type { Package } from "./packages.js";

export interface Release {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
}

/** A library and its types in matching versions, installed as the aliases `x` and `types-x`. */
export interface Setup {
  readonly label: string;
  readonly releases: readonly Release[];
}

const home = join(import.meta.dirname, "../..");

function readSetups(): Setup[] {
  const groups = new Map<string, Release[]>();
  for (const [alias, range] of Object.entries(readManifest(home).devDependencies ?? {})) {
    if (!range.startsWith("npm:")) continue;
    const folder = realpathSync(join(home, "node_modules", alias));
    const { name, version } = readManifest(folder);
    const group = alias.replace(/^types-/, "");
    groups.set(group, [...(groups.get(group) ?? []), { name, version, folder }]);
  }
  return Array.from(groups.values(), (releases) => ({
    label: releases.map(({ name, version }) => `${name}@${version}`).join(" and "),
    releases,
  }));
}

export const setups: readonly Setup[] = readSetups();

/** The other releases of what a package is generated from: its peers, and the platform's types that those name. */
export const setupsOf = ({ manifest }: Package): Setup[] =>
  setups.filter(({ releases }) => releases.some(({ name }) => manifest.devDependencies?.[name]));

/** A copy of a package in a project of its own, where `releases` are installed in place of the pinned ones. */
export function installWith(output: Package, releases: readonly Release[] = []): Scratch {
  const { dependencies, devDependencies, ...published } = output.manifest;
  // The copy needs a version of its own, or TypeScript would treat it and the original as one package.
  const project = createScratch({ "package.json": { ...published, version: "0.0.0-copy" } }, { inside: home });
  cpSync(join(output.folder, "generated"), project.path("generated"), { recursive: true });
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const folder =
      releases.find((release) => release.name === name)?.folder ?? join(output.folder, "node_modules", name);
    if (existsSync(folder)) project.link(name, folder);
  }
  return project;
}
