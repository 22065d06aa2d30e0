// What the compiler needs from a bundler. Imports are resolved by the bundler, so that its aliases count.
import { dirname, isAbsolute, normalize } from "node:path";
import { pathToFileURL } from "node:url";
import { resolveModulePath } from "exsolve";
import type { UnpluginBuildContext } from "unplugin";

export interface Host {
  /** The file that an import leads to, if it leads to one. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** Has the module compiled again when this file changes. */
  watch(file: string): void;
  /** Whether imports are followed. If not, those that the compiler adds stay in the output as written. */
  readonly bundles: boolean;
}

interface RollupResolver {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
}

/** As `import` would. `require.resolve` also searches `NODE_PATH`, which pnpm's commands point at every package. */
export function resolveInNode(specifier: string, importer: string): string | undefined {
  const file = resolveModulePath(specifier, { from: pathToFileURL(importer), cache: false, try: true });
  return file && normalize(file);
}

/** Gives `undefined` for an import that the bundler does not lead to its source. */
async function resolveInBundler(
  context: UnpluginBuildContext & Partial<RollupResolver>,
  specifier: string,
  importer: string,
): Promise<string | false | undefined> {
  const native = context.getNativeBuildContext?.();
  const resolveDir = dirname(importer);
  if (native?.framework === "esbuild") {
    const result = await native.build.resolve(specifier, { importer, resolveDir, kind: "import-statement" });
    if (result.external || result.errors.length > 0) return undefined;
    return result.namespace === "file" && result.path;
  }
  if (native?.framework === "webpack" || native?.framework === "rspack") {
    const resolve = native.loaderContext?.getResolve({ dependencyType: "esm" });
    return Promise.resolve(resolve?.(resolveDir, specifier)).catch(() => undefined);
  }
  const result = await context.resolve?.(specifier, importer);
  // Vite's development server pre-bundles packages, without their steps.json, and adds a version to their files.
  if (!result || result.external || result.id.includes("/.vite/deps")) return undefined;
  return result.id.replace(/\?v=\w+$/, "");
}

export function createHost(context: UnpluginBuildContext): Host {
  const native = context.getNativeBuildContext?.();
  return {
    async resolve(specifier, importer) {
      const file = (await resolveInBundler(context, specifier, importer)) ?? resolveInNode(specifier, importer);
      return file && isAbsolute(file) ? normalize(file) : undefined;
    },
    watch: (file) => context.addWatchFile(file),
    bundles: native?.framework !== "esbuild" || native.build.initialOptions.bundle === true,
  };
}
