// The declarations that inputs use without importing them.
import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import { isGenerated } from "../../generated-files.js";
import type { Compilation } from "./compile.js";
import { isLibFile, libFolder } from "./libs.js";
import { isTypedName } from "./patterns.js";
import { type Project, resolveTypes } from "./project.js";
import { findNode } from "./type-uses.js";

export interface Globals {
  readonly files: readonly string[];
  readonly libs: readonly string[];
}

/** What the tsconfig puts in scope for the user's own files. Packages are read without it, and so alike everywhere. */
export function projectGlobals(project: Project): Globals {
  const { tsconfig, system } = project;
  const addsGlobals = (file: string) =>
    isTypedName(file) &&
    (/\.d\.[cm]?ts$/.test(file)
      ? !isGenerated(file)
      : /^\s*declare\s+(?:global|module)\b/m.test(system.readFile(file) ?? ""));
  return {
    files: [
      ...(tsconfig?.options.types ?? []).flatMap((name) => resolveTypes(project, name) ?? []),
      ...(tsconfig?.files() ?? []).filter(addsGlobals),
    ],
    libs: (tsconfig?.options.lib ?? []).filter((name) => isLibFile(`${libFolder}/${name}`)),
  };
}

/** Many declarations lean on Node's without saying so, since older compilers loaded every `@types` package. */
export function lacksNode({ program, referencesOf }: Compilation, owns: (file: ts.SourceFile) => boolean): boolean {
  // Making the checker binds the files, which is what gives nodes their parents.
  const checker = program.getTypeChecker();
  const importsBuiltin = (file: ts.SourceFile) =>
    referencesOf(file).some(({ text, target }) => !target && isBuiltin(text));
  const isNodeGlobal = (node: ts.Node) =>
    ts.isIdentifier(node) &&
    (node.text === "Buffer" || node.text === "NodeJS") &&
    (ts.isTypeReferenceNode(node.parent) || (ts.isQualifiedName(node.parent) && node.parent.left === node)) &&
    !checker.resolveName(node.text, node, ts.SymbolFlags.All, false);
  const usesGlobal = (file: ts.SourceFile) =>
    /\b(?:Buffer|NodeJS)\b/.test(file.text) && findNode(file, isNodeGlobal) !== undefined;
  const files = program.getSourceFiles().filter((file) => !isLibFile(file.fileName));
  if (files.some(({ fileName }) => fileName.includes("/@types/node/"))) return false;
  return files.some(importsBuiltin) || files.filter(owns).some(usesGlobal);
}
