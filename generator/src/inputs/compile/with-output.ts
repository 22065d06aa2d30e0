import path from "node:path";
import { fileURLToPath } from "node:url";
import { ts } from "ts-morph";
import { isWithin, slashed } from "../../paths.js";
import { resolvesAsNode } from "../files/module-format.js";
import { createSystem, type System } from "../files/system.js";
import { packageNameOf } from "../packages/package-json.js";
import type { Project } from "../project/project.js";
import { createHost } from "./host.js";
import { isOutputFile } from "./own-output.js";
import type { Parse } from "./source-files.js";

/**
 * The output's imports of `fluent-extensions` are resolved from this file, since the user's project may not have
 * installed it yet.
 */
const CORE_IMPORTER = slashed(fileURLToPath(import.meta.url));

function moduleSettings({ tsconfig }: Project): ts.CompilerOptions {
  // `node16` is checked as `nodenext`. Its one extra error, for a `require` of an ES module, is not the fault of any
  // member.
  if (resolvesAsNode(tsconfig?.options))
    return { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };
  const { module, moduleResolution } = tsconfig?.options ?? {};
  return module === undefined ? {} : { module, moduleResolution };
}

/** A file system that has the new `files`, by absolute path, and in their folders none of what an earlier run generated. */
function overlay(system: System, files: ReadonlyMap<string, string>): System {
  const outs = [...new Set(Array.from(files.keys(), (file) => path.posix.dirname(file)))];
  const textOf = (file: string) => files.get(file);
  const isStale = (file: string) => outs.some((out) => isOutputFile(file, out, system));
  return {
    ...system,
    fileExists: (file) => textOf(file) !== undefined || (!isStale(file) && system.fileExists(file)),
    readFile: (file) => textOf(file) ?? (isStale(file) ? undefined : system.readFile(file)),
    directoryExists: (folder) => outs.some((out) => isWithin(out, folder)) || system.directoryExists(folder),
  };
}

/**
 * Returns the function that compiles an output for the check. `read` is the options that the inputs were compiled with,
 * and `globals` is the files that the project always loads.
 */
export function outputCompiler(
  project: Project,
  parse: Parse,
  read: ts.CompilerOptions,
  globals: readonly string[],
): (files: ReadonlyMap<string, string>, others: readonly string[]) => ts.Program {
  const { cwd, out } = project;
  const options = { ...read, ...moduleSettings(project) };
  const forNode = { ...options, customConditions: [...(options.customConditions ?? []), "node"] };
  // This file system reports nothing to `onRead`, so that `--watch` does not follow the files of `fluent-extensions`.
  const actual = createSystem(cwd);
  const cache = ts.createModuleResolutionCache(cwd, (name) => name, options);
  const coreCache = ts.createModuleResolutionCache(cwd, (name) => name, project.options);

  return (files, others) => {
    const texts = new Map(Array.from(files, ([name, text]) => [path.posix.join(out, name), text]));
    const system = overlay(actual, texts);
    const parseOutput: Parse = (file, how) =>
      ts.createSourceFile(file, system.readFile(file) ?? "", {
        ...(typeof how === "object" ? how : { languageVersion: how }),
        // Doc comments are not parsed: they are half of the output, and cannot cause an error.
        jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      });
    const host: ts.CompilerHost = {
      ...createHost(system, cwd, (file, how) => (texts.has(file) ? parseOutput : parse)(file, how), cache),
      resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
        literals.map((literal) => {
          if (packageNameOf(literal.text) === "fluent-extensions")
            return ts.resolveModuleName(literal.text, CORE_IMPORTER, project.options, actual, coreCache);
          const mode = ts.getModeForUsageLocation(file, literal, options);
          const own = project.resolutionFor(importer);
          if (own.options !== project.options && !texts.has(importer))
            return ts.resolveModuleName(literal.text, importer, own.options, system, undefined, undefined, mode);
          const found = ts.resolveModuleName(literal.text, importer, options, system, cache, undefined, mode);
          // If the tsconfig sets no `module`, an import that fails is tried again with the `node` condition, as it was
          // for the input.
          if (found.resolvedModule || project.tsconfig?.options.module !== undefined) return found;
          return ts.resolveModuleName(literal.text, importer, forNode, system, undefined, undefined, mode);
        }),
    };
    // The files of the target's other outputs, such as `../extend.d.ts`, join the program only if they are imported.
    const declarations = [...texts.keys()].filter((file) => file.startsWith(`${out}/`) && file.endsWith(".d.ts"));
    return ts.createProgram({ rootNames: [...globals, ...others, ...declarations], options, host });
  };
}
