// tsc puts into its `outDir` only what it compiles. So for a project that it builds, each module of the output is also
// written as one TypeScript source: the declarations, and then the JavaScript in a scope of its own.
import { HEADER } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { MODULES } from "../generated-files.js";

const NO_CHECK = "// @ts-nocheck: tsc builds this file in place of the .js and .d.ts files of the same name.";

const parse = (name: string, text: string): ts.SourceFile => ts.createSourceFile(name, text, ts.ScriptTarget.ESNext);

const isFluent = (node: ts.Node): node is ts.FunctionDeclaration =>
  ts.isFunctionDeclaration(node) && node.name?.text === "fluent";

/** Imports get a `$` in front, which keeps them apart from the names that the declarations import. */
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

/** The JavaScript's imports, and its other statements as an expression that gives `fluent`, if it has one. */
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
    // Only types are wanted of another module, which must not be loaded for them.
    if (ts.isExportDeclaration(node) && !node.exportClause) return text.replace(/^export \*/m, "export type *");
    if (!isFluent(node)) return text;
    const overload = text.replace(/^export declare /m, "export ");
    return node === lastOverload
      ? `${overload}\nexport function fluent(value) {\n  return $start(value);\n}`
      : overload;
  });
  const start = lastOverload ? "const $start" : 'export const fluent: typeof import("./index.js").fluent';
  const statement = hasFluent ? `${start} = /* @__PURE__ */ ${run};` : `${run};`;
  // The empty line keeps the header from going with the first import, which the compiler erases.
  return [HEADER, NO_CHECK, types.join(""), "", ...extraImports, ...imports, "", statement, ""].join("\n");
}

/** The `.ts` file of each module in `files`. */
export function sourcesFor(files: ReadonlyMap<string, string>, options: ts.CompilerOptions = {}): Map<string, string> {
  // With `resolveJsonModule`, tsc copies a JSON file that is imported, so the build plugin works on what it emits too.
  // A composite project would have to list the file.
  const steps = options.composite ? [] : ['import type {} from "./steps.json";'];
  return new Map(
    MODULES.flatMap((name) => {
      const [javascript, declarations] = [files.get(`${name}.js`), files.get(`${name}.d.ts`)];
      if (javascript === undefined || declarations === undefined) return [];
      return [[`${name}.ts`, sourceOf(javascript, declarations, name === "extend" ? [] : steps)] as const];
    }),
  );
}
