import { normalize } from "node:path";
import { pathToFileURL } from "node:url";
import { resolveModulePath } from "exsolve";

/** What the compiler needs from a bundler. Imports are resolved by the bundler, so that its aliases count. */
export interface Host {
  /** The file that an import leads to, if it leads to one. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** Has the module compiled again when this file changes. */
  watch(file: string): void;
  /** Whether imports are followed. If not, those that the compiler adds stay in the output as written. */
  readonly bundles: boolean;
}

/** As `import` would. `require.resolve` also searches `NODE_PATH`, which pnpm's commands point at every package. */
export function resolveInNode(specifier: string, importer: string): string | undefined {
  const file = resolveModulePath(specifier, { from: pathToFileURL(importer), cache: false, try: true });
  return file && normalize(file);
}
