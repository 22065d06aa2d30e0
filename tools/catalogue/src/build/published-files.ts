import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AutoFluentError, generate, loadConfig } from "autofluent";
import { printJson, readManifest, workspaceRoot } from "../catalogue.js";
import { notice } from "./notice.js";
import { publishedManifest } from "./published-manifest.js";

const NO_CHECK = "// @ts-nocheck: these declarations name types that other versions of the library lack.";

/** Users may have another version of the library than the one generated from, so checking is turned off. */
const unchecked = (declarations: string): string => declarations.replace("\n", `\n${NO_CHECK}\n`);

/** The text of each file that the package in `folder` publishes, by name. */
export async function publishedFiles(folder: string): Promise<Map<string, string>> {
  const { targets, cwd, file } = await loadConfig({ cwd: folder });
  const [target, ...others] = targets;
  if (!target || others.length > 0) throw new AutoFluentError(`${file} must have exactly one target.`);

  const read = new Set<string>();
  const generated = generate({ ...target, docs: true }, { cwd, onRead: (path) => read.add(path) });
  const files = new Map<string, string>();
  for (const [name, text] of generated.files) files.set(name, name.endsWith(".d.ts") ? unchecked(text) : text);

  const versionOf = (name: string) => readManifest(join(folder, "node_modules", name)).version;
  files.set("package.json", printJson(publishedManifest(readManifest(folder), new Set(files.keys()), versionOf)));
  files.set("NOTICE", notice(read, [target.input].flat()));
  files.set("LICENSE", readFileSync(join(workspaceRoot, "LICENSE"), "utf8"));
  if (!existsSync(join(folder, "README.md"))) throw new AutoFluentError(`${folder} has no README.md to publish.`);
  for (const name of ["README.md", "CHANGELOG.md"]) {
    if (existsSync(join(folder, name))) files.set(name, readFileSync(join(folder, name), "utf8"));
  }
  return files;
}
