// Finds where a module loads a generated `extend.js`.
import type { Node } from "oxc-parser";
import type { Host } from "../../host.js";
import { extendFileOf } from "../../libraries/listed.js";
import type { Module } from "../../read/module.js";
import { stringOf } from "../../read/syntax.js";
import { EXTEND_FILE, type Extensions } from "../extensions.js";
import { declarationOf } from "./calls.js";

export interface ExtendImport {
  /** A declaration, or a call of `import` or `require`. */
  readonly node: Node;
  readonly specifier: string;
  readonly isListed: boolean;
}

const isFree = (module: Module, node: Node, name: RegExp): boolean =>
  node.type === "Identifier" && name.test(node.name) && !!module.referenceOf(node) && !declarationOf(module, node);

const isType = (specifier: Node): boolean => specifier.type === "ImportSpecifier" && specifier.importKind === "type";

/** An `extend.js` exports nothing, so a declaration that takes values from it is left for the bundler to refuse. */
function sourceOf(module: Module, node: Node): Node | null | undefined {
  switch (node.type) {
    case "ImportDeclaration":
      return node.importKind === "type" || !node.specifiers.every(isType) ? undefined : node.source;
    case "ExportAllDeclaration":
      return node.exported ? undefined : node.source;
    case "ExportNamedDeclaration":
      return node.specifiers.length > 0 ? undefined : node.source;
    case "ImportExpression":
      return node.source;
    case "CallExpression":
      return isFree(module, node.callee, /^require$/) ? node.arguments[0] : undefined;
    default:
      return undefined;
  }
}

/** Gives `undefined` for a specifier that does not lead to a generated `extend.js`. */
async function isListed(
  specifier: string,
  importer: string,
  host: Host,
  { modules }: Extensions,
): Promise<boolean | undefined> {
  // A package's name means the same in every file, and the bundler may leave it external or pre-bundle it.
  if (!specifier.startsWith(".") && modules.some((listed) => listed.specifier === specifier)) return true;
  if (!new RegExp(`${EXTEND_FILE.source}$`).test(specifier)) return undefined;
  const resolved = await host.resolve(specifier, importer);
  const file = resolved && extendFileOf(resolved);
  return file ? modules.some((listed) => listed.file === file) : undefined;
}

export async function findImports(
  module: Module,
  file: string,
  host: Host,
  extensions: Extensions,
): Promise<ExtendImport[]> {
  const found: ExtendImport[] = [];
  for (const node of module.nodes) {
    const source = sourceOf(module, node);
    const specifier = source && stringOf(source);
    if (!specifier) continue;
    const listed = await isListed(specifier, file, host, extensions);
    if (listed !== undefined) found.push({ node, specifier, isListed: listed });
  }
  return found;
}

/** An `import` would turn such a file into an ES module, where its `require` and `module.exports` stop working. */
export function isCommonJs(module: Module, file: string): boolean {
  if (module.program.body.some(({ type }) => /^(Export|Import)/.test(type))) return false;
  return /\.c[jt]s$/.test(file) || module.nodes.some((node) => isFree(module, node, /^(exports|module|require)$/));
}
