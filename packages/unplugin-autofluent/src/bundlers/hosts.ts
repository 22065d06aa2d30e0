import { dirname, isAbsolute, normalize } from "node:path";
import type { UnpluginBuildContext } from "unplugin";
import { fileOf } from "../files.js";
import { type Host, resolveInNode } from "../host.js";

/** Gives `false` for an import that leads to no file, and `undefined` for one that Node should resolve. */
type Resolve = (specifier: string, importer: string) => Promise<string | false | undefined>;

interface RollupResolver {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
}

/** The part of a loader's context that webpack, Rspack and Turbopack have in common. */
export interface LoaderResolver {
  getResolve(options: { dependencyType: string }): unknown;
  addDependency(file: string): void;
}

function hostOf(resolve: Resolve, watch: Host["watch"], bundles = true): Host {
  return {
    async resolve(specifier, importer) {
      // An import that cannot be resolved is the bundler's to report.
      const file = (await resolve(specifier, importer).catch(() => undefined)) ?? resolveInNode(specifier, importer);
      return file && isAbsolute(file) ? normalize(fileOf(file)) : undefined;
    },
    watch,
    bundles,
  };
}

export function loaderHost(loader: LoaderResolver): Host {
  const resolve = loader.getResolve({ dependencyType: "esm" }) as (
    folder: string,
    request: string,
  ) => ReturnType<Resolve>;
  return hostOf(
    async (specifier, importer) => resolve(dirname(importer), specifier),
    (file) => loader.addDependency(file),
  );
}

/** `isPrebundled` tells the copies of packages that Vite's development server makes, which have no steps.json. */
export function pluginHost(
  context: UnpluginBuildContext & Partial<RollupResolver>,
  isPrebundled: (id: string) => boolean,
): Host {
  const native = context.getNativeBuildContext?.();
  const watch = (file: string): void => context.addWatchFile(file);
  if (native && "loaderContext" in native && native.loaderContext) return loaderHost(native.loaderContext);
  if (native?.framework === "esbuild") {
    const { build } = native;
    const resolve: Resolve = async (specifier, importer) => {
      const result = await build.resolve(specifier, {
        importer,
        resolveDir: dirname(importer),
        kind: "import-statement",
      });
      if (result.external || result.errors.length > 0) return undefined;
      return result.namespace === "file" && result.path;
    };
    return hostOf(resolve, watch, build.initialOptions.bundle === true);
  }
  return hostOf(async (specifier, importer) => {
    const result = await context.resolve?.(specifier, importer);
    return !result || result.external || isPrebundled(result.id) ? undefined : result.id;
  }, watch);
}
