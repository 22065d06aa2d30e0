import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import parseChangeset from "@changesets/parse";
import type { Level } from "../api/change.js";
import { messageOf, ReleaseError } from "../errors.js";

export interface Declared {
  readonly name: string;
  readonly type: Level;
}

/** The changesets that are waiting for a release, as paths from the root. */
export function changesetFiles(root: string): string[] {
  const folder = join(root, ".changeset");
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.filter((file) => /^(?!\.|README\.md$).+\.md$/i.test(file)).map((file) => `.changeset/${file}`);
}

export function readChangeset(root: string, file: string): Declared[] {
  try {
    return parseChangeset(readFileSync(join(root, file), "utf8")).releases;
  } catch (cause) {
    throw new ReleaseError(`${file} is not a valid changeset: ${messageOf(cause)}`, { cause });
  }
}

/** The file is named after the title, and never replaces a changeset that is still waiting. */
export function writeChangeset(root: string, title: string, { name, type }: Declared, summary: string): void {
  const stem = join(root, ".changeset", title.replace(/[^a-z\d]+/gi, "-"));
  let file = `${stem}.md`;
  for (let copy = 2; existsSync(file); copy++) file = `${stem}-${copy}.md`;
  writeFileSync(file, `---\n${JSON.stringify(name)}: ${type}\n---\n\n${summary}\n`);
}
