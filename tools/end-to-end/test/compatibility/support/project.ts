// A user's project, as it was written against a release: the library `theatre`, a config file and programs.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";

export const fixtures = join(import.meta.dirname, "../fixtures");

/** The folders that `record` has written, each named after its release's commit. */
export const releases = readdirSync(join(fixtures, "releases")).map((commit) => ({
  commit,
  folder: join(fixtures, "releases", commit),
}));

/** The hand-written packages, and their folders in a checkout. */
export const handWritten = {
  autofluent: "generator",
  "fluent-extensions": "packages/fluent-extensions",
  "unplugin-autofluent": "packages/unplugin-autofluent",
};

/** The config file's targets. Each writes to `<name>/chains`. */
export const targets = ["speed", "size", "renamed"];

/** The project with the packages of one checkout installed, and with no output yet. */
export function createProject(checkout = workspaceRoot, without: string[] = []) {
  const project = createScratch();
  const copy = (from: string, to: string) => cpSync(join(fixtures, from), project.path(to), { recursive: true });
  copy("theatre", "node_modules/theatre");
  copy("project", ".");
  copy("programs", "speed");
  copy("programs", "size");
  for (const [name, folder] of Object.entries(handWritten))
    if (!without.includes(name)) project.link(name, join(checkout, folder));
  return project;
}

export const commandOf = (checkout = workspaceRoot) => join(checkout, "generator/bin/autofluent.js");
