// Some packages' main declaration file exports nothing, and only lists their modules: `/// <reference path="Cone.d.ts" />`
// or `import "./Cone"`. Users import those modules one by one, so they stand in for the package.
import { ts } from "ts-morph";
import type { Project } from "../project/project.js";
import { deepModules } from "./deep-modules.js";
import { moduleRoot, type Root } from "./root.js";

/** Whether a statement is anything but `import "x"` or `export {}`. */
function hasContent(node: ts.Statement): boolean {
  if (ts.isImportDeclaration(node)) return node.importClause !== undefined;
  const clause = ts.isExportDeclaration(node) ? node.exportClause : undefined;
  return !(clause && ts.isNamedExports(clause) && clause.elements.length === 0);
}

function listedIn({ fileName, referencedFiles, statements }: ts.SourceFile, project: Project): string[] {
  const imported = statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
    const { text } = moduleSpecifier as ts.StringLiteral;
    if (!text.startsWith(".")) return [];
    const { resolvedModule } = ts.resolveModuleName(text, fileName, project.options, project.system, project.cache);
    return resolvedModule?.resolvedFileName ?? [];
  });
  return [...referencedFiles.map((each) => ts.resolveTripleslashReference(each.fileName, fileName)), ...imported];
}

/** Matches a line that only a file with content has. It spares parsing the main file of an ordinary package twice. */
const CONTENT = /^(?:declare |export (?!\{\s*\}))/m;

/** Matches a module that exports something. A script's `export` lines are indented, inside a namespace or a block. */
const EXPORT = /^export (?!\{\s*\})/m;

/** The roots for the modules that a package's main file lists, if it holds nothing else. Lists may be nested. */
export function listedRoots(main: Root, project: Project): Root[] {
  if (main.kind !== "package") return [];
  const specifierOf = deepModules([main], project);
  const roots: Root[] = [];
  const files = new Set([main.file]);
  for (const file of files) {
    const text = project.system.readFile(file) ?? "";
    const parsed = CONTENT.test(text) ? undefined : ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
    if (parsed && !parsed.statements.some(hasContent)) {
      for (const listed of listedIn(parsed, project)) files.add(listed);
    } else if (file !== main.file && EXPORT.test(text)) {
      const specifier = specifierOf({ fileName: file });
      const root = specifier && moduleRoot(specifier, specifier, project);
      if (root) roots.push({ ...root, foundBy: "exports" });
    }
  }
  return roots;
}
