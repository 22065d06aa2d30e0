// Some libraries declare their types twice, once for `import` and once for `require`, as `@types/ws` does. The two
// sets can differ in names and in shape, so declarations that were generated from one do not fit the other.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ResolutionMode } from "typescript";
import { ts } from "../build/compiler.js";

/** A tsconfig's `paths`. */
type Paths = Readonly<Record<string, readonly string[]>>;

const OPTIONS = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };

/** The file that declares a module. A file that is nothing but one `export *` is followed. */
function declaringFile(specifier: string, importer: string, mode: ResolutionMode): string | undefined {
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, OPTIONS, ts.sys, undefined, undefined, mode);
  const file = resolvedModule?.resolvedFileName;
  if (file === undefined) return undefined;
  const [only, ...others] = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest).statements;
  const from = only && ts.isExportDeclaration(only) && !only.exportClause && only.moduleSpecifier;
  return from && ts.isStringLiteral(from) && others.length === 0 ? declaringFile(from.text, file, mode) : file;
}

/** The modules that `declarations` import from `folder` and that have other types under `require`, with those types. */
export function separateRequireTypes(declarations: readonly string[], folder: string): Paths | undefined {
  const imports = declarations.flatMap((text) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName));
  const libraries = [...new Set(imports)].filter((name) => !/^(\.|fluent-extensions(\/|$))/.test(name));
  const importer = join(folder, "index.ts");
  const paths = libraries.flatMap((name) => {
    const required = declaringFile(name, importer, ts.ModuleKind.CommonJS);
    return required && required !== declaringFile(name, importer, ts.ModuleKind.ESNext) ? [[name, [required]]] : [];
  });
  return paths.length > 0 ? Object.fromEntries(paths) : undefined;
}

/** Calls `use` with a temporary tsconfig that has `paths`, and extends the file `base` if there is one. */
export function withTsconfig<T>(paths: Paths, base: string | undefined, use: (tsconfig: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "autofluent-"));
  try {
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: base, compilerOptions: { paths } }));
    return use(join(folder, "tsconfig.json"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
