import path from "node:path";
import { globSync } from "tinyglobby";
import { AutoFluentError } from "../../errors.js";
import { isGenerated } from "../../generated-files.js";
import { realPath, shown, slashed, statOf } from "../../paths.js";
import { isSourceName, matcherOf, runtimeName } from "../files/patterns.js";
import { describedBy, packageNameOf } from "../packages/package-json.js";
import type { Project } from "../project/project.js";
import { fileRoot, moduleRoot, type Root } from "./root.js";

/**
 * The source files under a folder that match a pattern. The folder is listed, not globbed, so a name such as `[id]`
 * stays literal.
 */
function filesUnder(folder: string, pattern: string, { onRead, out }: Project): string[] {
  onRead(folder);
  const deep = pattern.includes("**") ? undefined : pattern.split("/").length - 1;
  const entries = globSync("**", { cwd: folder, deep, onlyFiles: false, ignore: ["**/node_modules/**"] });
  const subfolders = entries.filter((entry) => entry.endsWith("/")).map((entry) => `${folder}/${entry}`);
  for (const subfolder of subfolders) if (subfolder !== `${out}/`) onRead(subfolder);
  return entries
    .filter(isSourceName)
    .filter(matcherOf(pattern))
    .sort()
    .map((entry) => `${folder}/${entry}`)
    .filter((file) => !isGenerated(file) && !path.basename(file).startsWith("autofluent.config."));
}

function filesOf(input: string, project: Project): string[] {
  const file = slashed(path.resolve(project.cwd, input));
  if (project.system.fileExists(file)) {
    if (isSourceName(file)) return [file];
    throw new AutoFluentError(`${input} is not a TypeScript or JavaScript file.`);
  }
  const isFolder = statOf(file)?.isDirectory();
  const [, base = "", pattern = ""] = isFolder
    ? [input, input, "**"]
    : (/^(.*?)([^/]*\*.*)$/.exec(slashed(input)) ?? []);
  if (!pattern) throw new AutoFluentError(`Cannot find the file ${input}.`);
  const files = filesUnder(slashed(path.resolve(project.cwd, base)), pattern, project);
  if (files.length === 0) throw new AutoFluentError(`Found no TypeScript or JavaScript files in ${input}.`);
  return files;
}

/**
 * The file that has the types of a JavaScript file: `a.ts` or `a.d.ts` if one lies beside `a.js`, or else `a.js`
 * itself.
 */
function typedFileOf(file: string, { system }: Project): string {
  const candidates = [".$1ts", ".d.$1ts"].map((suffix) => file.replace(/\.([cm]?)jsx?$/, suffix));
  return candidates.find((each) => system.fileExists(each)) ?? file;
}

/** A file inside node_modules is imported through its package, since its real path differs from install to install. */
function throughPackage(file: string, input: string, project: Project): Root | undefined {
  const inside = /^.*\/node_modules\/(.+)$/.exec(file)?.[1];
  if (inside === undefined) return undefined;
  return [packageNameOf(inside), runtimeName(inside)]
    .map((specifier) => moduleRoot(describedBy(specifier), input, project))
    .find((root) => root?.file === file);
}

/** The roots for an input that is a file, a folder or a pattern of files. */
export function resolveFiles(input: string, project: Project): Root[] {
  return filesOf(input, project).map((found) => {
    const file = realPath(typedFileOf(found, project));
    const root = throughPackage(file, input, project) ?? fileRoot(file, input, project);
    if (root.specifier !== "./index.js" && root.specifier !== "./compact.js") return root;
    throw new AutoFluentError(
      `The output's ${root.specifier.slice(2)} would take the place of the input ${shown(file, project.cwd)}. Choose another folder.`,
    );
  });
}
