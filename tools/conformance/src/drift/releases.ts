// The other releases of upstream packages, which this package installs under aliases.
import { cpSync, existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "@autofluent/catalogue/catalogue";
import { createScratch, type Scratch } from "@autofluent/testing/scratch";
import type { Subject } from "../subjects.js";

export interface Release {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
}

/** What a user would install together: the alias `x` and the alias `types-x`. */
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

export const setupsOf = ({ manifest }: Subject): Setup[] =>
  setups.filter(({ releases }) => releases.some(({ name }) => manifest.peerDependencies?.[name]));

/** A copy of a package in a project of its own, where `releases` are installed in place of the pinned ones. */
export function installWith(subject: Subject, releases: readonly Release[] = []): Scratch {
  const { dependencies, devDependencies, ...published } = subject.manifest;
  // A compiler takes two packages of one name and version for the same, whatever their peers.
  const project = createScratch({ "package.json": { ...published, version: "0.0.0-copy" } }, { inside: home });
  cpSync(join(subject.folder, "generated"), project.path("generated"), { recursive: true });
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const folder =
      releases.find((release) => release.name === name)?.folder ?? join(subject.folder, "node_modules", name);
    if (existsSync(folder)) project.link(name, folder);
  }
  return project;
}
