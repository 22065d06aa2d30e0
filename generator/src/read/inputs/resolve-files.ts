import path from "node:path";
import { globSync } from "tinyglobby";
import { AutoFluentError } from "../../errors.js";
import { realPath, slashed, statOf } from "../../paths.js";
import type { Project } from "./project.js";
import type { Root } from "./root.js";

export const sourceSuffix = /\.[cm]?[jt]sx?$/;

/** The name under which a module is imported: that of the JavaScript which it is, describes or compiles to. */
export function runtimeName(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js").replace(/\.jsx$/, ".js");
}

export function relativeTo(folder: string, file: string): string {
  const relative = slashed(path.relative(folder, file));
  return relative.startsWith("../") ? relative : `./${relative}`;
}

function filesOf(input: string, { cwd, out }: Project): string[] {
  const file = path.resolve(cwd, input);
  const stats = statOf(file);
  if (stats?.isFile()) {
    if (sourceSuffix.test(file)) return [realPath(file)];
    throw new AutoFluentError(`${input} is not a TypeScript or JavaScript file.`);
  }
  if (!stats && !input.includes("*")) throw new AutoFluentError(`Cannot find the file ${input}.`);
  const [pattern, base] = stats ? ["**/*", file] : [slashed(input), cwd];
  const files = globSync(pattern, { cwd: base, absolute: true, ignore: ["**/node_modules/**"] })
    .map(realPath)
    .filter((each) => sourceSuffix.test(each) && !each.startsWith(`${out}/`));
  if (files.length === 0) throw new AutoFluentError(`${input} has no TypeScript or JavaScript files.`);
  return files.sort();
}

/** A file, a folder, or a pattern of files. */
export function resolveFiles(input: string, project: Project): Root[] {
  return filesOf(input, project).map((file) => {
    const relative = relativeTo(project.out, file);
    return {
      kind: "file",
      input,
      file,
      specifier: runtimeName(relative),
      directive: { kind: "path", value: relative },
    };
  });
}
