// A script can be imported as text, as bytes or as a URL, and then has to arrive as it was written. Each bundler has
// its own ways to ask for that.
import type { UnpluginBuildContext } from "unplugin";

/** The part of a loader's context that tells. Turbopack has only some of it. */
export interface LoaderModule {
  readonly resourceQuery?: string;
  readonly _module?: { readonly type?: string } | undefined;
  readonly loaders?: readonly { readonly path: string }[];
}

interface RollupModules {
  getModuleInfo(id: string): { readonly attributes?: Readonly<Record<string, string>> } | null;
}

const LOADER = /[\\/](file|raw|url)-loader[\\/]/;

export const isTextQuery = (query: string): boolean => /[?&](raw|url)(&|$)/.test(query);

/** The names that esbuild has for its loaders, and Rolldown for its module types. */
export const isTextType = (type = ""): boolean => /^(asset|base64|binary|copy|dataurl|file|text)$/.test(type);

export const isTextAttribute = (attributes: Readonly<Record<string, string>> | undefined): boolean =>
  /^(bytes|text)$/.test(attributes?.type ?? "");

export function isTextInLoader({ resourceQuery = "", _module, loaders = [] }: LoaderModule): boolean {
  const isAsset = _module?.type?.startsWith("asset") ?? false;
  return isAsset || isTextQuery(resourceQuery) || loaders.some(({ path }) => LOADER.test(path));
}

/** `meta` is the third argument that Rolldown gives a `transform` hook. The hooks for esbuild test for themselves. */
export function isText(context: UnpluginBuildContext & Partial<RollupModules>, id: string, meta?: unknown): boolean {
  const native = context.getNativeBuildContext?.();
  if (native && "loaderContext" in native && native.loaderContext) return isTextInLoader(native.loaderContext);
  const { moduleType } = (meta ?? {}) as { moduleType?: string };
  return isTextQuery(id) || isTextType(moduleType) || hasTextAttribute(context, id);
}

function hasTextAttribute(context: Partial<RollupModules>, id: string): boolean {
  const info = context.getModuleInfo?.(id);
  // Vite's development server throws if a field that it lacks is read.
  return !!info && "attributes" in info && isTextAttribute(info.attributes);
}
