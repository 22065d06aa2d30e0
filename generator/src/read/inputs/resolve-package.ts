import { globSync } from "tinyglobby";
import { AutoFluentError } from "../../errors.js";
import { findPackage } from "../../paths.js";
import { describedBy, packageFolderOf, packageNameOf, typesPackageOf } from "./packages.js";
import { type Project, resolveImport } from "./project.js";
import { runtimeName } from "./resolve-files.js";
import type { Root } from "./root.js";

export function packageRoot(specifier: string, input: string, project: Project): Root | undefined {
  const file = resolveImport(project, specifier)?.resolvedFileName;
  if (!file || !/\.[cm]?tsx?$/.test(file)) return undefined;
  const folder = packageFolderOf(project, file);
  return { kind: "package", input, file, specifier, folder, directive: { kind: "types", value: specifier } };
}

export function resolvePackage(input: string, project: Project): Root[] {
  const specifier = describedBy(input);
  const name = packageNameOf(specifier);
  const folder = findPackage(name, project.cwd) ?? findPackage(typesPackageOf(name), project.cwd);
  const specifiers =
    folder && specifier.includes("*")
      ? globSync(specifier.slice(name.length + 1).replace(/\.js$/, ".d.ts"), {
          cwd: folder,
          ignore: ["**/node_modules/**"],
        })
          .map((file) => `${name}/${runtimeName(file)}`)
          .sort()
      : [specifier];
  const roots = specifiers.flatMap((each) => packageRoot(each, input, project) ?? []);
  if (roots.length === 0) throw new AutoFluentError(`Cannot find types for ${input}.`);
  return roots;
}
