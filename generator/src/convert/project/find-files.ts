import path from "node:path";
import { globSync } from "tinyglobby";
import { AutoFluentError } from "../../errors.js";
import { isGenerated } from "../../generated-files.js";
import { isSourceName, matcherOf } from "../../inputs/files/patterns.js";
import { realPath, slashed, statOf } from "../../paths.js";

const isConvertible = (file: string): boolean => isSourceName(file) && !/\.d\.(?:[^./]+\.)?[cm]?ts$/.test(file);

function filesOf(input: string, cwd: string): string[] {
  const stats = statOf(path.resolve(cwd, input));
  if (stats?.isFile()) {
    if (!isSourceName(input)) throw new AutoFluentError(`${input} is not a TypeScript or JavaScript file.`);
    return [slashed(path.resolve(cwd, input))];
  }
  const [, base = "", pattern = ""] = stats ? [input, input, "**"] : (/^(.*?)([^/]*\*.*)$/.exec(slashed(input)) ?? []);
  if (!pattern) throw new AutoFluentError(`Cannot find the file ${input}.`);
  const folder = slashed(path.resolve(cwd, base));
  // A link may lead out of the folder, to files that the user did not mean to change.
  const entries = globSync("**", { cwd: folder, ignore: ["**/node_modules/**"], followSymbolicLinks: false });
  return entries.filter(matcherOf(pattern)).map((entry) => `${folder}/${entry}`);
}

/** The source files that files, folders and patterns stand for. A `!` in front takes matches away again. */
export function findFiles(inputs: readonly string[], cwd: string): string[] {
  const found = new Set<string>();
  for (const input of inputs) {
    const isNegated = input.startsWith("!");
    const files = filesOf(isNegated ? input.slice(1) : input, cwd)
      .filter(isConvertible)
      .map(realPath);
    if (!isNegated && files.length === 0)
      throw new AutoFluentError(`Found no TypeScript or JavaScript source files in ${input}.`);
    for (const file of files) found[isNegated ? "delete" : "add"](file);
  }
  return [...found].filter((file) => !isGenerated(file)).sort();
}
