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

/**
 * Whether an identifier refers to something in scope. `Buffer` does in `data: Buffer`, but not in `a.Buffer` or
 * `class Buffer`.
 */
function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { name, propertyName, right, qualifier, tagName } = node.parent as unknown as Record<string, unknown>;
  return ![name, propertyName, right, qualifier, tagName].includes(node);
}

const NODE_GLOBALS = ["Buffer", "NodeJS"];

/** Web globals that Node also has. In a project without the DOM, they come from `@types/node`. */
const WEB_GLOBALS =
  `AbortController AbortSignal Blob Event EventTarget FormData Headers MessagePort ReadableStream Request
  Response TextDecoder TextEncoder URL URLSearchParams WebSocket WritableStream`.split(/\s+/);

/**
 * Whether the inputs import a built-in module, or use one of `globals` that nothing declares. Many libraries rely on
 * `@types/node` without referencing it, since older compilers loaded every `@types` package.
 */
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

/** Whether any file outside `@types/node` uses a global that only the DOM declares, such as `HTMLElement`. */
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
 * Compiles the inputs with the globals that they need. Node's types are loaded if the project or the inputs use them.
 * The DOM is loaded unless the project's `lib` omits it, or the inputs use Node and nothing of the DOM.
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
