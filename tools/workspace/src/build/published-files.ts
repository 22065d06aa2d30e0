import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { printJson, workspaceRoot } from "../manifest.js";
import { entryModules, exportsFor } from "./entries.js";
import { PREBUILT, listFiles, readFiles } from "./folders.js";
import { publishedManifest } from "./published-manifest.js";
import { publishedReadme } from "./published-readme.js";
import { sharedDeclarations } from "./require-stubs.js";

const allFiles = (folder: string): Map<string, string> => readFiles(folder, listFiles(folder));

/** What `folder` lacks for a build, if anything. */
export function lackIn(folder: string): string | undefined {
  if (!existsSync(join(folder, "README.md"))) return `${folder} has no README.md to publish.`;
  return existsSync(join(folder, PREBUILT)) ? undefined : `${folder} has to be regenerated first. Run npm start.`;
}

/** The text of each file that the package in `folder` publishes, by name. */
export function publishedFiles(folder: string): Map<string, string> {
  const generated = allFiles(join(folder, "generated"));
  const exports = exportsFor([...generated.keys()]);
  const effects = [...generated.keys()].flatMap((file) => (/(^|\/)extend\.js$/.test(file) ? `./${file}` : []));
  // Of two files with one name, the later counts.
  return new Map([
    ...generated,
    ...sharedDeclarations(entryModules(exports)),
    ...allFiles(join(folder, PREBUILT)),
    ["package.json", printJson(publishedManifest(folder, exports, effects))],
    ...readFiles(workspaceRoot, ["LICENSE"]),
    ["README.md", publishedReadme(readFileSync(join(folder, "README.md"), "utf8"), folder)],
    ...readFiles(folder, ["CHANGELOG.md"]),
  ]);
}
