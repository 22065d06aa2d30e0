import { extname } from "node:path";
import type { UnpluginOptions } from "unplugin";
import { languageOf } from "../read/module.js";

type Hooks = NonNullable<UnpluginOptions["esbuild"]>;

/** The plugin takes over esbuild's loading of a file that it changes, so it has to repeat the choice of loader. */
export function esbuildHooks(): Hooks {
  let configured: Parameters<NonNullable<Hooks["config"]>>[0]["loader"];
  return {
    config: (options) => void (configured = options.loader),
    loader: (_code, file) => configured?.[extname(file)] ?? (/\.[cm]?js$/.test(file) ? "js" : languageOf(file)),
  };
}
