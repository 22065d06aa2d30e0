// Reads a file's imports, and whether the file uses `import` or `require`.
import path from "node:path";
import type { ts } from "ts-morph";
import { realPath } from "../../paths.js";
import type { Library } from "../model/library.js";
import { vocabularyOfFluent } from "./chains.js";
import { spellingOf } from "./libraries.js";
import { identifiersOf, perSource, type Source } from "./source.js";

export interface Import {
  readonly statement: ts.Statement;
  readonly specifier: ts.StringLiteralLike;
  /** The named imports, or the names that are destructured from `require()`. */
  readonly bindings: readonly (ts.ImportSpecifier | ts.BindingElement)[];
  /** The default or namespace import, or the variable that holds the result of `require()`. */
  readonly whole: ts.Identifier | undefined;
}

function requiredBy({ ts }: Source, node: ts.Expression | undefined): ts.StringLiteralLike | undefined {
  if (!node || !ts.isCallExpression(node) || node.expression.getText() !== "require") return undefined;
  return node.arguments.find(ts.isStringLiteralLike);
}

function readImport(source: Source, statement: ts.Statement): Import | undefined {
  const { ts } = source;
  if (ts.isImportDeclaration(statement) && ts.isStringLiteral(statement.moduleSpecifier)) {
    const named = statement.importClause?.namedBindings;
    const bindings = named && ts.isNamedImports(named) ? named.elements : [];
    const whole = named && ts.isNamespaceImport(named) ? named.name : statement.importClause?.name;
    return { statement, specifier: statement.moduleSpecifier, bindings, whole };
  }
  if (ts.isExpressionStatement(statement)) {
    const specifier = requiredBy(source, statement.expression);
    return specifier && { statement, specifier, bindings: [], whole: undefined };
  }
  const [declaration, ...others] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  const specifier = others.length === 0 ? requiredBy(source, declaration?.initializer) : undefined;
  if (!declaration || !specifier) return undefined;
  const { name } = declaration;
  const bindings = ts.isObjectBindingPattern(name) ? name.elements : [];
  return { statement, specifier, bindings, whole: ts.isIdentifier(name) ? name : undefined };
}

export const importsOf = perSource((source): readonly Import[] =>
  source.file.statements.flatMap((statement) => readImport(source, statement) ?? []),
);

/** The file that declares an imported module. */
export function moduleOf({ ts, program, file }: Source, { specifier }: Import): string | undefined {
  const options = {
    ...program.getCompilerOptions(),
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const found = ts.resolveModuleName(specifier.text, file.fileName, options, ts.sys).resolvedModule;
  return found && realPath(found.resolvedFileName);
}

/** Whether Node takes the file for an ES module, even without an import. */
export function isModuleByFormat({ ts, file }: Source): boolean {
  const node = { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };
  return ts.getImpliedNodeFormatForFile(file.fileName, undefined, ts.sys, node) === ts.ModuleKind.ESNext;
}

export const isModuleSyntax = ({ ts }: Source, statement: ts.Statement): boolean =>
  ts.isImportDeclaration(statement) ||
  ts.isExportDeclaration(statement) ||
  ts.isExportAssignment(statement) ||
  (ts.canHaveModifiers(statement) &&
    (ts.getModifiers(statement) ?? []).some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword));

/**
 * Where a statement's own text ends. Without semicolons, the parser adds the `;` of a next line `;[a].map(f)` to it.
 */
export const ownEndOf = (statement: ts.Statement): number =>
  statement.getStart() + statement.getText().replace(/\s*[\r\n]\s*;$/, "").length;

/** How the file can import. A classic script cannot, since an import would change its mode and hide its globals. */
export const formatOf = perSource((source): "import" | "require" | undefined => {
  const { ts, file } = source;
  const isJavaScript = /\.c?jsx?$/.test(file.fileName);
  if (file.statements.some((each) => isModuleSyntax(source, each)) || isModuleByFormat(source)) return "import";
  const usesCommonJs = importsOf(source).length > 0 || /\bmodule\.exports\b|^exports\./m.test(file.text);
  if (isJavaScript && (usesCommonJs || file.fileName.endsWith(".cjs"))) return "require";
  return !isJavaScript && ts.isExternalModule(file) ? "import" : undefined;
});

export function specifierFor({ file }: Source, { name, types, isLocal }: Library): string {
  if (!isLocal) return name;
  const relative = path.posix.relative(
    path.posix.dirname(realPath(file.fileName)),
    types.replace(/(?:\.d)?\.ts$/, ".js"),
  );
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** Returns the file's imports of a library, apart from `import type` declarations. */
export const importOf = (source: Source, library: Library): Import[] =>
  importsOf(source).filter(
    (each) =>
      !(source.ts.isImportDeclaration(each.statement) && each.statement.importClause?.isTypeOnly) &&
      (each.specifier.text === specifierFor(source, library) ||
        (library.isLocal && moduleOf(source, each) === library.types)),
  );

/** The name under which the file has a library's `fluent`, unless another declaration hides that name somewhere. */
export function fluentNameIn(source: Source, library: Library): string | undefined {
  const { ts } = source;
  const binding = importOf(source, library)
    .flatMap(({ bindings }) => bindings)
    .find((each) => (each.propertyName ?? each.name).getText() === "fluent" && !ts.isTypeOnlyImportDeclaration(each));
  const name = binding?.name.getText();
  const hides = ({ parent }: ts.Identifier): boolean =>
    parent !== binding &&
    !ts.isPropertyAccessExpression(parent) &&
    (parent as ts.NamedDeclaration).name?.getText() === name;
  return name === undefined || identifiersOf(source).get(name)?.some(hides) ? undefined : name;
}

/**
 * Lists the imports that provide a `fluent`. `name` is the local name of the function, or of the whole module in
 * `import * as chains`.
 */
export const fluentImportsOf = perSource((source): (Import & { readonly name: ts.Identifier })[] =>
  importsOf(source).flatMap((each) => {
    const names = each.bindings.map(({ name }) => name).filter(source.ts.isIdentifier);
    const { whole } = each;
    const isWhole = whole && names.length === 0 && spellingOf(moduleOf(source, each) ?? "") === "fluent";
    return (isWhole ? [whole] : names.filter((name) => vocabularyOfFluent(source, name))).map((name) => ({
      ...each,
      name,
    }));
  }),
);
