import { ts } from "ts-morph";
import { isCommonJs, resolvesAsNode } from "../files/module-format.js";
import type { Project } from "../project/project.js";
import type { Root } from "./root.js";

const lacksExtension = (specifier: ts.Expression | undefined): boolean =>
  specifier !== undefined && ts.isStringLiteral(specifier) && /^\.(?!.*\.(?:[cm]?[jt]sx?|json)$)/.test(specifier.text);

/**
 * Whether a module turns out empty under `module: nodenext`. That happens to an ES module made only of lines such as
 * `export * from "./shapes"`, because Node cannot resolve a path without its file extension.
 */
export function isEmptyInNode({ file }: Root, { tsconfig, system, cache }: Project): boolean {
  if (!resolvesAsNode(tsconfig?.options)) return false;
  const parsed = ts.createSourceFile(file, system.readFile(file) ?? "", ts.ScriptTarget.Latest);
  const isBroken = (node: ts.Statement): boolean =>
    (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && lacksExtension(node.moduleSpecifier);
  const declaresNothing = (node: ts.Statement): boolean =>
    isBroken(node) || ts.isExportAssignment(node) || ts.isNamespaceExportDeclaration(node);
  const { statements } = parsed;
  return statements.some(isBroken) && statements.every(declaresNothing) && !isCommonJs(parsed, system, cache);
}
