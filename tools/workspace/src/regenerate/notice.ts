// Doc comments are inherited along with members, so they can come from any package whose declarations were read.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { readManifest } from "../manifest.js";

const INTRODUCTION = `The doc comments in this package's declarations quote those of the packages below.
That text belongs to their authors, and is used under these licences.
`;

const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;

/** TypeScript takes the DOM's doc comments from third parties, and credits them in `ThirdPartyNoticeText.txt`. */
const LICENCE_OR_CREDITS_FILE = /^(licen[cs]e|ThirdPartyNotice)/i;

function packageFolders(paths: Iterable<string>): string[] {
  const folders = [...paths]
    .filter((path) => /\.[cm]?ts$/.test(path) && existsSync(path))
    .map((path) => realpathSync(path).replaceAll("\\", "/"))
    .flatMap((path) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(path)?.[0] ?? []);
  return [...new Set(folders)];
}

function section(folder: string, wanted: RegExp): string {
  const { name, license = "no licence stated" } = readManifest(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && wanted.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trimEnd());
  return `${[`======== ${name} (${license}) ========`, ...texts].join("\n\n")}\n`;
}

/** The licences of the installed packages that hold the declarations at `paths`, and of TypeScript's own. */
export function notice(paths: Iterable<string>, inputs: readonly string[]): string {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const isLib = inputs.some((input) => input.startsWith("lib:"));
  const upstreams = new Set(packageFolders(paths).map((folder) => section(folder, LICENCE_FILE)));
  const compiler = section(typescript, isLib ? LICENCE_OR_CREDITS_FILE : LICENCE_FILE);
  return [INTRODUCTION, ...[...upstreams].sort(), compiler].join("\n");
}
