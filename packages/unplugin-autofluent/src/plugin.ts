import {
  createVitePlugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginFactory,
  type UnpluginOptions,
} from "unplugin";
import { isText } from "./bundlers/as-text.js";
import { esbuildHooks } from "./bundlers/esbuild-hooks.js";
import { extensionHooks } from "./bundlers/extension-hooks.js";
import { pluginHost } from "./bundlers/hosts.js";
import { viteHooks } from "./bundlers/vite-hooks.js";
import { type Compiled, compile, compileComponent } from "./compile.js";
import { compileExtensions } from "./extensions/compile.js";
import { findUnreadExtensions } from "./extensions/report.js";
import { fileOf, SCRIPT, type Selection, selectFiles } from "./files.js";
import type { Host } from "./host.js";
import { checkOptions, type Options, type UncompiledChain } from "./options.js";
import { deliver } from "./report/deliver.js";
import { findUnread } from "./report/unread.js";

const NAME = "unplugin-autofluent";

interface Filter {
  readonly id?: Selection["hint"];
  code?: string | (string | RegExp)[];
}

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
  // Vite can keep its copies of packages outside node_modules, where the default of `exclude` misses them.
  const isSelected = (id: string): boolean =>
    files.isIncluded(id) && !files.isExcluded(id) && !(options.exclude === undefined && vite.isPrebundled(id));
  const report = (context: UnpluginContext, chains: readonly UncompiledChain[], mayFail: boolean): void =>
    deliver(chains, options.report, { warn: (message) => context.warn(message), mayFail: mayFail && !isWorker });

  // The names of extension methods are not known until the bundler has told where the project is.
  const listed = options.extensions ?? [];
  const byCode = listed.length > 0 ? {} : { code: "fluent" };
  // The report needs to see the files that are not compiled, too.
  const filters: [early: Filter, late: Filter] = [
    { id: files.hint, ...byCode },
    { ...(!options.report && { id: files.hint }), ...byCode },
  ];
  const narrow = (hint: RegExp): void => filters.forEach((filter) => (filter.code = ["fluent", hint]));
  const extensions =
    listed.length > 0 ? extensionHooks(`${NAME}:extensions`, listed, Boolean(options.report), narrow) : undefined;

  /** Vite's copy of a package has the chains' code in it, but may still call extension methods. */
  async function compileAll(code: string, id: string, host: Host): Promise<Compiled | undefined> {
    const hasChains = code.includes("fluent") && !vite.isPrebundled(id);
    const compileChains = SCRIPT.test(fileOf(id)) ? compile : compileComponent;
    const chains = hasChains ? await compileChains(code, id, host, options) : { uncompiled: [] };
    return chains && compileExtensions(chains, code, id, host, extensions?.read(), options);
  }

  // Scripts are compiled first, so that the lines in the report are the user's.
  const early: UnpluginOptions = {
    name: NAME,
    enforce: "pre",
    esbuild: esbuildHooks(),
    vite: vite.hooks,
    transform: {
      filter: filters[0],
      async handler(code, id, meta?: unknown) {
        if (!SCRIPT.test(fileOf(id)) || !isSelected(id) || isText(this, id, meta)) return undefined;
        const { output, uncompiled = [] } = (await compileAll(code, id, hostOf(this))) ?? {};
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
      filter: filters[1],
      async handler(code, id, meta?: unknown) {
        const host = hostOf(this);
        const reportUnread = async (why: string): Promise<undefined> => {
          if (!options.report) return;
          report(this, await findUnread(code, id, host, why), false);
          if (extensions) report(this, await findUnreadExtensions(code, id, host, extensions.read(), why), false);
        };
        if (vite.isPrebundled(id) || isText(this, id, meta)) return undefined;
        if (files.isExcluded(id)) return options.exclude ? undefined : reportUnread("the file is in node_modules");
        if (!files.isIncluded(id)) return reportUnread("the file does not match the include option");
        if (SCRIPT.test(fileOf(id)))
          return isTypeChecked(this) ? (await compileAll(code, id, host))?.output : undefined;

        const compiled = await compileAll(code, id, host);
        if (!compiled) return reportUnread("no plugin has made JavaScript of the file");
        report(this, compiled.uncompiled, files.isNamed(id));
        return compiled.output;
      },
    },
  };

  return extensions ? [early, late, extensions.plugin] : [early, late];
}

export const createPlugins: UnpluginFactory<Options | undefined> = (options = {}, { framework }) => {
  checkOptions(options);
  return pluginsFor(options, framework, false);
};
