import path from "node:path";
import { ancestors } from "../../paths.js";
import type { Project } from "./project.js";

export interface PackageJson {
  readonly name?: string;
  readonly exports?: unknown;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

/** `@scope/name` of `@scope/name/deep/module.js`. */
export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@([^/]+)\//, "$1__")}`;
}

/** `@types/name` cannot be imported: it stands for the package that it describes. */
export function describedBy(specifier: string): string {
  return specifier.replace(/^@types\/([^/]+?)__/, "@$1/").replace(/^@types\//, "");
}

/** Empty where there is no readable package.json, which is how the compiler takes it too. */
export function readPackageJson({ system }: Project, folder: string): PackageJson {
  try {
    return (JSON.parse(system.readFile(`${folder}/package.json`) ?? "{}") as PackageJson | null) ?? {};
  } catch {
    return {};
  }
}

/** The folder of the package that holds a file. A nameless package.json only sets a subfolder's module format. */
export function packageFolderOf(project: Project, file: string): string {
  const installed = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(file)?.[0];
  const folder = path.dirname(file);
  return installed ?? [...ancestors(folder)].find((each) => readPackageJson(project, each).name) ?? folder;
}
