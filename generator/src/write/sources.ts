// Joins each `.js` file of the output with its `.d.ts` into one `.ts` file. A project that tsc builds needs these,
// because tsc copies neither `.js` nor `.d.ts` files to its `outDir`.
import { HEADER } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { MODULES } from "../generated-files.js";

const NO_CHECK = "// @ts-nocheck: tsc builds this file in place of the .js and .d.ts files of the same name.";

const parse = (name: string, text: string): ts.SourceFile => ts.createSourceFile(name, text, ts.ScriptTarget.ESNext);

const isFluent = (node: ts.Node): node is ts.FunctionDeclaration =>
  ts.isFunctionDeclaration(node) && node.name?.text === "fluent";

/**
 * Renames an import of the JavaScript, so that it cannot clash with a name in the declarations. `import { a }` becomes
 * `import { a as $a }`, and `const a = $a` gives the JavaScript its name back.
 */
function splitImport({ importClause, moduleSpecifier }: ts.ImportDeclaration, file: ts.SourceFile) {
  const bindings = importClause?.namedBindings;
  const isNamespace = bindings !== undefined && ts.isNamespaceImport(bindings);
  const names = (isNamespace ? [bindings] : (bindings?.elements ?? [])).map(({ name }) => name.text);
  const clause = isNamespace ? `* as $${names.join()}` : `{ ${names.map((name) => `${name} as $${name}`).join(", ")} }`;
  return {
    line: `import ${clause} from ${moduleSpecifier.getText(file)};`,
    constants: names.map((name) => `const ${name} = $${name};`),
  };
}

/**
 * Splits the JavaScript into its imports and a function call that runs the rest. The call returns `fluent`, if the
 * module has it.
 */
function scoped(javascript: string): { imports: string[]; run: string; hasFluent: boolean } {
  const file = parse("module.js", javascript);
  const imports = file.statements.filter(ts.isImportDeclaration).map((node) => splitImport(node, file));
  const body = file.statements
    .filter((node) => !ts.isImportDeclaration(node))
    .map((node) => node.getFullText(file).replace(/^export /m, ""));
  const hasFluent = file.statements.some(isFluent);
  const lines = [
    ...imports.flatMap(({ constants }) => constants),
    body.join(""),
    ...(hasFluent ? ["return fluent;"] : []),
  ];
  return { imports: imports.map(({ line }) => line), run: `(() => {\n${lines.join("\n")}\n})()`, hasFluent };
}

function sourceOf(javascript: string, declarations: string, extraImports: readonly string[]): string {
  const { imports, run, hasFluent } = scoped(javascript);
  const file = parse("module.d.ts", declarations.slice(HEADER.length));
  const lastOverload = file.statements.findLast(isFluent);
  const types = file.statements.map((node) => {
    const text = node.getFullText(file);
    // `export *` becomes `export type *`, so that the other module is not loaded at run time just for its types.
    if (ts.isExportDeclaration(node) && !node.exportClause) return text.replace(/^export \*/m, "export type *");
    if (!isFluent(node)) return text;
    const overload = text.replace(/^export declare /m, "export ");
    return node === lastOverload
      ? `${overload}\nexport function fluent(value) {\n  return $start(value);\n}`
      : overload;
  });
  const start = lastOverload ? "const $start" : 'export const fluent: typeof import("./index.js").fluent';
  const statement = hasFluent ? `${start} = /* @__PURE__ */ ${run};` : `${run};`;
  // The empty line detaches the header from the first import. tsc erases that import, and would erase an attached
  // comment with it.
  return [HEADER, NO_CHECK, types.join(""), "", ...extraImports, ...imports, "", statement, ""].join("\n");
}

/** The `.ts` file of each module in `files`. */
export function sourcesFor(files: ReadonlyMap<string, string>, options: ts.CompilerOptions = {}): Map<string, string> {
  // Importing `steps.json` makes tsc copy it to `outDir`, where the build plugin needs it. A composite project would
  // refuse the import unless its tsconfig listed the file.
  const steps = options.composite ? [] : ['import type {} from "./steps.json";'];
  return new Map(
    MODULES.flatMap((name) => {
      const [javascript, declarations] = [files.get(`${name}.js`), files.get(`${name}.d.ts`)];
      if (javascript === undefined || declarations === undefined) return [];
      return [[`${name}.ts`, sourceOf(javascript, declarations, name === "extend" ? [] : steps)] as const];
    }),
  );
}
