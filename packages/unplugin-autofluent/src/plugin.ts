import { extname } from "node:path";
import type { UnpluginBuildContext, UnpluginFactory, UnpluginOptions } from "unplugin";
import { compile } from "./compile.js";
import { createHost } from "./host.js";
import { checkOptions, type Options } from "./options.js";
import { languageOf } from "./read/module.js";

const NAME = "unplugin-autofluent";

/** ts-loader type-checks the text that it is handed, which has to be what the user wrote. */
function isTypeChecked(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== "webpack") return false;
  return native.loaderContext?.loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path)) ?? false;
}

/** The plugin takes over esbuild's loading of a file that it changes, so it has to repeat the choice of loader. */
function keepLoaders(): UnpluginOptions["esbuild"] {
  let configured: Parameters<NonNullable<NonNullable<UnpluginOptions["esbuild"]>["config"]>>[0]["loader"];
  return {
    config: (options) => void (configured = options.loader),
    loader: (_code, file) => configured?.[extname(file)] ?? (/\.[cm]?js$/.test(file) ? "js" : languageOf(file)),
  };
}

export const createPlugins: UnpluginFactory<Options | undefined> = (options = {}, { framework }) => {
  checkOptions(options);
  const { include = /\.[cm]?[jt]sx?$/, exclude = /[\\/]node_modules[\\/]/, report = false } = options;
  const filter = { id: { include, exclude }, code: "fluent" };

  // It runs first, so that the lines in the report are the user's.
  const early: UnpluginOptions = {
    name: NAME,
    enforce: "pre",
    esbuild: keepLoaders(),
    transform: {
      filter,
      async handler(code, id) {
        const { output, uncompiled } = await compile(code, id, createHost(this));
        for (const chain of uncompiled) {
          if (typeof report === "function") report(chain);
          else if (report) this.warn(`${chain.file}:${chain.line}:${chain.column}: not compiled: ${chain.reason}`);
        }
        return isTypeChecked(this) ? undefined : output;
      },
    },
  };

  const afterTypeCheck: UnpluginOptions = {
    name: `${NAME}:after-type-check`,
    enforce: "post",
    transform: {
      filter,
      async handler(code, id) {
        return isTypeChecked(this) ? (await compile(code, id, createHost(this))).output : undefined;
      },
    },
  };

  return framework === "webpack" ? [early, afterTypeCheck] : early;
};
