import {
  createVitePlugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginFactory,
  type UnpluginOptions,
} from "unplugin";
import { esbuildHooks } from "./bundlers/esbuild-hooks.js";
import { pluginHost } from "./bundlers/hosts.js";
import { viteHooks } from "./bundlers/vite-hooks.js";
import { compile, compileComponent } from "./compile.js";
import { fileOf, SCRIPT, selectFiles } from "./files.js";
import { checkOptions, type Options, type UncompiledChain } from "./options.js";
import { deliver } from "./report/deliver.js";
import { findUnread } from "./report/unread.js";

const NAME = "unplugin-autofluent";

/** ts-loader type-checks the text that it is handed, which has to be what the user wrote. */
function isTypeChecked(context: UnpluginBuildContext): boolean {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== "webpack" && native?.framework !== "rspack") return false;
  return native.loaderContext?.loaders.some(({ path }: { path: string }) => /[\\/]ts-loader[\\/]/.test(path)) ?? false;
}

function pluginsFor(options: Options, framework: string, isWorker: boolean): UnpluginOptions[] {
  const files = selectFiles(options);
  const vite = viteHooks(NAME, () => createVitePlugin(() => pluginsFor(options, framework, true))());
  const hostOf = (context: UnpluginBuildContext) => pluginHost(context, vite.isPrebundled);
  const isSelected = (id: string): boolean => files.isIncluded(id) && !files.isExcluded(id) && !vite.isPrebundled(id);
  const report = (context: UnpluginContext, chains: readonly UncompiledChain[], mayFail: boolean): void =>
    deliver(chains, options.report, { warn: (message) => context.warn(message), mayFail: mayFail && !isWorker });

  // Scripts are compiled first, so that the lines in the report are the user's.
  const early: UnpluginOptions = {
    name: NAME,
    enforce: "pre",
    esbuild: esbuildHooks(),
    vite: vite.hooks,
    transform: {
      filter: { id: files.hint, code: "fluent" },
      async handler(code, id) {
        if (!SCRIPT.test(fileOf(id)) || !isSelected(id)) return undefined;
        const { output, uncompiled } = await compile(code, id, hostOf(this), options);
        report(this, uncompiled, files.isNamed(id));
        return isTypeChecked(this) ? undefined : output;
      },
    },
  };

  // A component is compiled once its framework has made JavaScript of it. That takes in the chains of its template,
  // and keeps Svelte from treating the assignments of a compiled chain as reactive.
  const late: UnpluginOptions = {
    name: `${NAME}:late`,
    enforce: "post",
    esbuild: esbuildHooks(),
    transform: {
      // Rollup and Rolldown have no `enforce`. In Vite, this would come after the imports are rewritten.
      ...((framework === "rollup" || framework === "rolldown") && { order: "post" }),
      // The report needs to see the files that are not compiled, too.
      filter: { ...(!options.report && { id: files.hint }), code: "fluent" },
      async handler(code, id) {
        const host = hostOf(this);
        const reportUnread = async (why: string): Promise<undefined> => {
          if (options.report) report(this, await findUnread(code, id, host, why), false);
        };
        if (vite.isPrebundled(id)) return undefined;
        if (files.isExcluded(id)) return options.exclude ? undefined : reportUnread("the file is in node_modules");
        if (!files.isIncluded(id)) return reportUnread("the file does not match the include option");
        if (SCRIPT.test(fileOf(id)))
          return isTypeChecked(this) ? (await compile(code, id, host, options)).output : undefined;

        const compiled = await compileComponent(code, id, host, options);
        if (!compiled) return reportUnread("no plugin has made JavaScript of the file");
        report(this, compiled.uncompiled, files.isNamed(id));
        return compiled.output;
      },
    },
  };

  return [early, late];
}

export const createPlugins: UnpluginFactory<Options | undefined> = (options = {}, { framework }) => {
  checkOptions(options);
  return pluginsFor(options, framework, false);
};
