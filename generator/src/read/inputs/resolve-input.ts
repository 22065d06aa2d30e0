import { isBuiltin } from "node:module";
import path from "node:path";
import { AutoFluentError } from "../../errors.js";
import { statOf } from "../../paths.js";
import { isLibFile, libFileName, libFolder } from "./libs.js";
import { packageFolderOf } from "./packages.js";
import { type Project, resolveTypes } from "./project.js";
import { resolveFiles } from "./resolve-files.js";
import { resolvePackage } from "./resolve-package.js";
import type { Root } from "./root.js";

export function isFileInput(input: string, cwd: string): boolean {
  return input.startsWith(".") || path.isAbsolute(input) || statOf(path.resolve(cwd, input))?.isFile() === true;
}

function resolveLib(input: string): Root {
  const name = input.slice("lib:".length).toLowerCase();
  const file = `${libFolder}/${libFileName(name)}`;
  if (!isLibFile(file)) throw new AutoFluentError(`${input} is not one of the compiler's libraries.`);
  return { kind: "lib", input, file, specifier: input, directive: { kind: "lib", value: name } };
}

function resolveBuiltin(input: string, project: Project): Root {
  const file = resolveTypes(project, "node");
  if (!file) throw new AutoFluentError(`${input} has no types. Install them: npm install --save-dev @types/node`);
  const folder = packageFolderOf(project, file);
  return { kind: "ambient", input, file, specifier: input, folder, directive: { kind: "types", value: "node" } };
}

export function resolveInput(input: string, project: Project): Root[] {
  if (input.startsWith("lib:")) return [resolveLib(input)];
  if (input.startsWith("node:") || isBuiltin(input)) return [resolveBuiltin(input, project)];
  return isFileInput(input, project.cwd) ? resolveFiles(input, project) : resolvePackage(input, project);
}
