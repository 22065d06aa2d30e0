import { fileURLToPath } from "node:url";
import { ts } from "ts-morph";
import { slashed } from "../../paths.js";
import { resolvesAsNode } from "../files/module-format.js";
import { createSystem, type System } from "../files/system.js";
import { packageNameOf } from "../packages/package-json.js";
import type { Project } from "../project/project.js";
import { createHost } from "./host.js";
import { isOutputFile } from "./own-output.js";
import type { Parse } from "./source-files.js";

/** The output is checked against the core that it was printed for, which the project may not have installed yet. */
const CORE_IMPORTER = slashed(fileURLToPath(import.meta.url));

function moduleSettings({ tsconfig }: Project): ts.CompilerOptions {
  // Node16 differs only in refusing to `require` an ES module, which says nothing about any one member.
  if (resolvesAsNode(tsconfig?.options))
    return { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };
  const { module, moduleResolution } = tsconfig?.options ?? {};
  return module === undefined ? {} : { module, moduleResolution };
}

/** The file system with `files` in the place of what an earlier run wrote. */
function overlay(system: System, out: string, files: ReadonlyMap<string, string>): System {
  const textOf = (file: string) => (file.startsWith(`${out}/`) ? files.get(file.slice(out.length + 1)) : undefined);
  const isStale = (file: string) => isOutputFile(file, out, system);
  return {
    ...system,
    fileExists: (file) => textOf(file) !== undefined || (!isStale(file) && system.fileExists(file)),
    readFile: (file) => textOf(file) ?? (isStale(file) ? undefined : system.readFile(file)),
    directoryExists: (folder) => `${out}/`.startsWith(folder.replace(/\/?$/, "/")) || system.directoryExists(folder),
  };
}

/** `read` has the options that the inputs were read with, and `globals` the files that the project always loads. */
export function outputCompiler(
  project: Project,
  parse: Parse,
  read: ts.CompilerOptions,
  globals: readonly string[],
): (files: ReadonlyMap<string, string>, others: readonly string[]) => ts.Program {
  const { cwd, out } = project;
  const options = { ...read, ...moduleSettings(project) };
  const forNode = { ...options, customConditions: [...(options.customConditions ?? []), "node"] };
  // The core's files are no part of the input, so a watcher is not told of them.
  const actual = createSystem(cwd);
  const cache = ts.createModuleResolutionCache(cwd, (name) => name, options);
  const coreCache = ts.createModuleResolutionCache(cwd, (name) => name, project.options);

  return (files, others) => {
    const system = overlay(actual, out, files);
    const parseOutput: Parse = (file, how) =>
      ts.createSourceFile(file, system.readFile(file) ?? "", {
        ...(typeof how === "object" ? how : { languageVersion: how }),
        // A doc comment cannot cause an error, and half of the output is doc comments.
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      });
    const isOutput = (file: string) => file.startsWith(`${out}/`) && files.has(file.slice(out.length + 1));
    const host: ts.CompilerHost = {
      ...createHost(system, cwd, (file, how) => (isOutput(file) ? parseOutput : parse)(file, how), cache),
      resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
        literals.map((literal) => {
          if (packageNameOf(literal.text) === "fluent-extensions")
            return ts.resolveModuleName(literal.text, CORE_IMPORTER, project.options, actual, coreCache);
          const mode = ts.getModeForUsageLocation(file, literal, options);
          const found = ts.resolveModuleName(literal.text, importer, options, system, cache, undefined, mode);
          // With no module setting to go by, a library that keeps all behind the `node` condition is taken to be for Node.
          if (found.resolvedModule || project.tsconfig?.options.module !== undefined) return found;
          return ts.resolveModuleName(literal.text, importer, forNode, system, undefined, undefined, mode);
        }),
    };
    const declarations = [...files.keys()].filter((name) => name.endsWith(".d.ts")).map((name) => `${out}/${name}`);
    return ts.createProgram({ rootNames: [...globals, ...others, ...declarations], options, host });
  };
}
