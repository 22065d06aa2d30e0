// Decides whether an input is read with Node's globals, the DOM's, or both. An output that names a type of the
// wrong environment does not compile where its input does.
import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import { domLibs, isLibFile } from "../files/libs.js";
import { type Project, resolveTypes } from "../project/project.js";
import type { Directive, Root } from "../resolve/root.js";
import type { Compilation, Compile } from "./compile.js";
import { findNode } from "./find-node.js";
import type { Globals } from "./globals.js";
import { ownership } from "./ownership.js";

const isNodeTypes = ({ fileName }: ts.SourceFile) => fileName.includes("/@types/node/");

/** Whether a node is a name that is looked up in scope, and not one that is declared or that follows a dot. */
function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { name, propertyName, right, qualifier, tagName } = node.parent as unknown as Record<string, unknown>;
  return ![name, propertyName, right, qualifier, tagName].includes(node);
}

const NODE_GLOBALS = ["Buffer", "NodeJS"];

/** Node has these too, and a project without the DOM gets them from there. */
const WEB_GLOBALS =
  `AbortController AbortSignal Blob Event EventTarget FormData Headers MessagePort ReadableStream Request
  Response TextDecoder TextEncoder URL URLSearchParams WebSocket WritableStream`.split(/\s+/);

/** Many declarations lean on Node's without saying so, since older compilers loaded every `@types` package. */
function usesNode(
  { program, referencesOf }: Compilation,
  owns: (file: ts.SourceFile) => boolean,
  globals: readonly string[],
): boolean {
  // Making the checker binds the files, which is what gives nodes their parents.
  const checker = program.getTypeChecker();
  const importsBuiltin = (file: ts.SourceFile) =>
    referencesOf(file).some(({ text, target }) => !target && isBuiltin(text));
  const isNodeGlobal = (node: ts.Node) =>
    isReference(node) &&
    globals.includes(node.text) &&
    !checker.resolveName(node.text, node, ts.SymbolFlags.All, false);
  const mention = new RegExp(`\\b(?:${globals.join("|")})\\b`);
  const usesGlobal = (file: ts.SourceFile) => mention.test(file.text) && findNode(file, isNodeGlobal);
  const files = program.getSourceFiles().filter((file) => !isLibFile(file.fileName));
  return files.some(importsBuiltin) || files.filter(owns).some(usesGlobal);
}

/** Whether anything but Node's own types names something that only the DOM declares. */
function usesDom({ program }: Compilation): boolean {
  const checker = program.getTypeChecker();
  const isInDom = (node: ts.Node) => domLibs.some((lib) => node.getSourceFile().fileName.endsWith(`/${lib}`));
  const isDomGlobal = (node: ts.Node) => {
    const declarations =
      (isReference(node) && checker.resolveName(node.text, node, ts.SymbolFlags.All, false)?.declarations) || [];
    return declarations.length > 0 && declarations.every(isInDom);
  };
  return program
    .getSourceFiles()
    .some((file) => !isLibFile(file.fileName) && !isNodeTypes(file) && findNode(file, isDomGlobal));
}

/**
 * The DOM is there unless the project lacks it, or the input is for Node and has no use for it. Node is there if the
 * project has it or the input uses it.
 */
export function compileInEnvironment(
  compile: Compile,
  roots: readonly Root[],
  globals: Globals,
  project: Project,
): { compilation: Compilation; needs: Directive[] } {
  const names = [...roots.map(({ file }) => file), ...globals.files];
  const libs = globals.lacksDom ? globals.libs : [...domLibs, ...globals.libs];
  const needs: Directive[] = [];
  let compilation = compile(names, libs);
  if (!compilation.program.getSourceFiles().some(isNodeTypes)) {
    const signs = globals.lacksDom ? [...NODE_GLOBALS, ...WEB_GLOBALS] : NODE_GLOBALS;
    const node = usesNode(compilation, ownership(compilation, roots), signs) && resolveTypes(project, "node");
    if (!node) return { compilation, needs };
    names.push(node);
    needs.push({ kind: "types", value: "node" });
    compilation = compile(names, libs);
  }
  return { compilation: globals.lacksDom || usesDom(compilation) ? compilation : compile(names, globals.libs), needs };
}
