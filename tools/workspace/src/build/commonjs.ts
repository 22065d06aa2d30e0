import { ts } from "./compiler.js";

type Files = ReadonlyMap<string, string>;

/** Points relative imports at the CommonJS files: `./chain.js` becomes `./chain.cjs`. */
function withCommonJsImports(text: string): string {
  const relative = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName));
  relative.sort((a, b) => a.pos - b.pos);
  return relative.reduceRight((result, { fileName, pos }) => {
    const end = result.indexOf(fileName, pos) + fileName.length;
    return `${result.slice(0, end - "js".length)}cjs${result.slice(end)}`;
  }, text);
}

function transpile(text: string): string {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true };
  return ts.transpileModule(withCommonJsImports(text), { compilerOptions, fileName: "module.js" }).outputText;
}

/** A `.cjs` for each ES module among `files`. */
export function commonJsModules(files: Files): Files {
  const modules = [...files].filter(([name]) => name.endsWith(".js"));
  return new Map(modules.map(([name, text]) => [name.replace(/js$/, "cjs"), transpile(text)]));
}

/** Each `.d.ts` among `files` as a `.d.cts`, whose imports resolve as `require` does. */
export function commonJsDeclarations(files: Files): Files {
  const declarations = [...files].filter(([name]) => name.endsWith(".d.ts"));
  return new Map(declarations.map(([name, text]) => [name.replace(/ts$/, "cts"), withCommonJsImports(text)]));
}
