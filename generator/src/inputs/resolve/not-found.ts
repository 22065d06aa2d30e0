// The errors for an input that looks like a package's module, and leads to no types.
import { AutoFluentError } from "../../errors.js";
import { didYouMean } from "../../nearest.js";
import { ancestors, shown, statOf } from "../../paths.js";
import { isSourceName } from "../files/patterns.js";
import { installTypes, lists, packageNameOf, readPackageJson, tryPackageJson } from "../packages/package-json.js";
import { PLUG_AND_PLAY, usesPlugAndPlay } from "../packages/plug-n-play.js";
import { foldersOf, subpathsOf } from "../packages/subpaths.js";
import { workspaceAdvice } from "../packages/workspace.js";
import { aliasAdvice } from "../project/aliases.js";
import { type Project, resolveImport } from "../project/project.js";
import { moduleRoot } from "./root.js";

function notInstalled(input: string, specifier: string, { cwd, options }: Project): string {
  const name = packageNameOf(specifier);
  const advice =
    aliasAdvice(specifier, options) ?? (usesPlugAndPlay(cwd) ? PLUG_AND_PLAY : workspaceAdvice(specifier, cwd, cwd));
  if (advice) return `Cannot find ${input}. ${advice}`;
  if ([...ancestors(cwd)].some((folder) => lists(readPackageJson(folder), name)))
    return `Cannot find ${input}, which package.json lists. Install the project's dependencies.`;
  const neither = `Cannot find a file or an installed package named ${input}.`;
  // `scr/model` is more likely a mistyped folder than a module of the package `scr`.
  if (!/^(?:@[\w.-]+\/[\w.-]+(?:\/.*)?|[\w.-]+)$/.test(specifier)) return neither;
  const install = `npm install ${packageNameOf(input)}`;
  if (!isSourceName(input)) return `Cannot find the package ${input}. Install it first: ${install}`;
  // Many packages are named like a file, as `chart.js` is.
  return /^\w[\w.-]*\.js$/.test(input) ? `${neither} If you mean the package, run: ${install}` : neither;
}

function notTyped(input: string, specifier: string, project: Project): string {
  const { cwd } = project;
  const name = packageNameOf(specifier);
  const broken = foldersOf(name, cwd).find((folder) => statOf(`${folder}/package.json`) && !tryPackageJson(folder));
  if (broken) return `Cannot read ${input}: ${shown(broken, cwd)}/package.json is not valid JSON.`;
  const modules = [name, ...subpathsOf(name, cwd).flatMap(({ specifiers }) => specifiers)].filter((each) =>
    moduleRoot(each, each, project),
  );
  if (modules.length === 0 || resolveImport(project, specifier))
    return `${input} has no types. ${workspaceAdvice(specifier, cwd, cwd) ?? installTypes(name)}`;
  const hint = didYouMean(specifier, modules) || ` One that it has is ${JSON.stringify(modules[0])}.`;
  return `${name} has no module ${specifier === name ? "at its root" : input}.${hint}`;
}

export function notFound(input: string, specifier: string, project: Project): AutoFluentError {
  const isInstalled = foldersOf(packageNameOf(specifier), project.cwd).length > 0;
  return new AutoFluentError((isInstalled ? notTyped : notInstalled)(input, specifier, project));
}
