import type { UnpluginOptions, VitePlugin } from "unplugin";

export interface ViteHooks {
  readonly hooks: NonNullable<UnpluginOptions["vite"]>;
  /** Whether a module is one of the copies that the development server makes of packages. */
  readonly isPrebundled: (id: string) => boolean;
}

/** Vite builds each worker with a list of plugins of its own. `forWorker` makes the plugins to add to that list. */
export function viteHooks(name: string, forWorker: () => VitePlugin | VitePlugin[]): ViteHooks {
  let prebundles: string | undefined;
  return {
    isPrebundled: (id) =>
      prebundles !== undefined && id.startsWith(prebundles) && /^(_[^/]*)?\//.test(id.slice(prebundles.length)),
    hooks: {
      config(config) {
        const { plugins } = config.worker ?? {};
        const withOurs = () => {
          const listed = [(typeof plugins === "function" ? plugins() : plugins) ?? []].flat();
          const isListed = listed.flat().some((plugin) => plugin && "name" in plugin && plugin.name === name);
          return isListed ? listed : [...listed, forWorker()];
        };
        config.worker = { ...config.worker, plugins: withOurs };
      },
      configResolved: ({ cacheDir }) => void (prebundles = `${cacheDir}/deps`),
    },
  };
}
