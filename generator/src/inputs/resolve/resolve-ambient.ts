import { AutoFluentError } from "../../errors.js";
import { didYouMean } from "../../nearest.js";
import { isLibFile, libFileName, libFolder, libNames } from "../files/libs.js";
import { installTypes, packageFolderOf, packageNameOf } from "../packages/package-json.js";
import { PLUG_AND_PLAY, usesPlugAndPlay } from "../packages/plug-n-play.js";
import { type Project, resolveTypes } from "../project/project.js";
import { fileRoot, moduleRoot, type Root } from "./root.js";

/** The root for one of the compiler's libraries, such as `lib:dom`. */
export function libRoot(input: string): Root {
  const name = input.slice("lib:".length).toLowerCase();
  const file = `${libFolder}/${libFileName(name)}`;
  if (isLibFile(file)) return { kind: "lib", input, file, specifier: input, directive: { kind: "lib", value: name } };
  const hint = didYouMean(
    input,
    libNames.map((each) => `lib:${each}`),
  );
  throw new AutoFluentError(`${input} is not one of the compiler's libraries.${hint}`);
}

/** The root for one of Node's built-in modules, such as `node:http`, which `@types/node` declares. */
export function builtinRoot(input: string, project: Project): Root {
  const file = resolveTypes(project, "node");
  if (!file)
    throw new AutoFluentError(
      `${input} has no types. ${usesPlugAndPlay(project.cwd) ? PLUG_AND_PLAY : installTypes("node")}`,
    );
  return {
    kind: "ambient",
    input,
    file,
    specifier: input,
    folder: packageFolderOf(file),
    directive: { kind: "types", value: "node" },
  };
}

/**
 * The root for a module that exists only as a `declare module` block, in its package's main file or in one of the
 * project's.
 */
export function ambientRoot(specifier: string, project: Project): Root | undefined {
  const declares = (file: string) => {
    const blocks = project.system.readFile(file)?.matchAll(/\bdeclare\s+module\s+["']([^"']+)["']\s*\{/g) ?? [];
    return [...blocks].some(([, name]) => name === specifier);
  };
  const main = moduleRoot(packageNameOf(specifier), specifier, project);
  if (main && declares(main.file)) return { ...main, kind: "ambient", specifier };
  const file = project.tsconfig?.files().find((each) => /\.d\.[cm]?ts$/.test(each) && declares(each));
  return file === undefined ? undefined : { ...fileRoot(file, specifier, project), kind: "ambient", specifier };
}
