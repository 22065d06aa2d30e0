import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import type { Target } from "../../config/target.js";
import { AutoFluentError } from "../../errors.js";
import type { Directive, PublicModule, Source } from "../source.js";
import { createCompiler } from "./compile.js";
import { readPackageJson } from "./packages.js";
import { openProject, resolveImport, resolveTypes } from "./project.js";
import { resolveInput } from "./resolve-input.js";

export function loadSource(target: Target, cwd: string): Source {
  const project = openProject(target, cwd, cwd);
  const roots = [target.input].flat().flatMap((input) => resolveInput(input, project));
  const compile = createCompiler(project);
  const rootNames = roots.map((root) => root.file);
  const directives: Directive[] = [];
  let { program, imports } = compile(rootNames);
  const node = resolveTypes(project, "node");
  const builtins = [...imports.values()].flat().some(({ literal, resolved }) => !resolved && isBuiltin(literal.text));
  if (node && builtins && !program.getSourceFile(node)) {
    ({ program, imports } = compile([...rootNames, node]));
    directives.push({ kind: "types", value: "node" });
  }
  const checker = program.getTypeChecker();
  const ambient = new Map(checker.getAmbientModules().map((symbol) => [symbol.name.slice(1, -1), symbol]));
  const moduleAt = (name: string | undefined) => {
    const file = name === undefined ? undefined : program.getSourceFile(name);
    return file && checker.getSymbolAtLocation(file);
  };
  const entries: PublicModule[] = [];
  const scripts: ts.SourceFile[] = [];
  for (const root of roots) {
    const symbol = ambient.get(root.specifier) ?? (root.kind === "ambient" ? undefined : moduleAt(root.file));
    const file = program.getSourceFile(root.file);
    if (symbol) entries.push({ specifier: root.specifier, symbol });
    else if (file && root.kind !== "ambient") scripts.push(file);
    else throw new AutoFluentError(`Cannot find ${root.input}.`);
    if ((!symbol || root.kind === "ambient") && !directives.some((each) => each.value === root.directive.value))
      directives.push(root.directive);
  }
  const folders = [...new Set(roots.flatMap((root) => root.folder ?? []))];
  const hasFiles = roots.some((root) => root.kind === "file");
  const owns = (file: ts.SourceFile) =>
    scripts.includes(file) ||
    folders.some(
      (folder) => file.fileName.startsWith(`${folder}/`) && !file.fileName.includes("/node_modules/", folder.length),
    ) ||
    (hasFiles && !file.fileName.includes("/node_modules/") && !program.isSourceFileFromExternalLibrary(file));
  const bare = [
    ...folders.flatMap((folder) => Object.keys(readPackageJson(project, folder).peerDependencies ?? {})),
    ...roots
      .filter((root) => root.kind === "file")
      .flatMap((root) => imports.get(root.file) ?? [])
      .map(({ literal }) => literal.text)
      .filter((text) => !text.startsWith(".")),
  ];
  const names = [...ambient.keys()].filter((name) => !name.includes("*")).sort();
  const dependencies = [...new Set([...names.filter((name) => name.startsWith("node:")), ...names, ...bare])].flatMap(
    (specifier) => {
      const symbol = ambient.get(specifier) ?? moduleAt(resolveImport(project, specifier)?.resolvedFileName);
      return symbol && !entries.some((entry) => entry.specifier === specifier) ? [{ specifier, symbol }] : [];
    },
  );
  return { program, entries, scripts, dependencies, directives, warnings: [], owns };
}
