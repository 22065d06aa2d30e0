import { basename } from "node:path";
import type { UnpluginOptions } from "unplugin";
import { SCRIPT } from "../files.js";
import { languageOf } from "../read/module.js";
import { isTextAttribute, isTextQuery, isTextType } from "./as-text.js";

type Hooks = NonNullable<UnpluginOptions["esbuild"]>;
type Build = Parameters<NonNullable<Hooks["setup"]>>[0];
type Loaders = NonNullable<Build["initialOptions"]["loader"]>;
type Loading = Parameters<Parameters<Build["onLoad"]>[1]>[0];

/** As in esbuild, the longest extension wins: `.snippet.js` before `.js`. */
function configuredLoader(loaders: Loaders, file: string): Loaders[string] | undefined {
  const parts = basename(file).split(".");
  return parts.map((_, index) => loaders[`.${parts.slice(index + 1).join(".")}`]).find(Boolean);
}

/** Whether a script is loaded as something other than code. A file in another plugin's namespace is that plugin's to load. */
function isText(loaders: Loaders, { path, namespace, suffix, with: attributes }: Loading): boolean {
  if (!SCRIPT.test(path)) return false;
  const isForeign = namespace !== "file" && namespace !== "pnp";
  return isForeign || isTextAttribute(attributes) || isTextQuery(suffix) || isTextType(configuredLoader(loaders, path));
}

/** The plugin takes over esbuild's loading of a file that it changes, so it has to repeat the choice of loader. */
export function esbuildHooks(): Hooks {
  let loaders: Loaders = {};
  return {
    config: (options) => void (loaders = options.loader ?? {}),
    loader: (_code, file) => configuredLoader(loaders, file) ?? (/\.[cm]?js$/.test(file) ? "js" : languageOf(file)),
    // unplugin registers its callback after this, and does not tell a `transform` hook how a file was imported.
    setup(build) {
      const onLoad = build.onLoad.bind(build);
      build.onLoad = (options, load) => onLoad(options, (file) => (isText(loaders, file) ? undefined : load(file)));
    },
  };
}
