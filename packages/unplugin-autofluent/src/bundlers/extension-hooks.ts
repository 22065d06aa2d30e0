// Learns the project's root from each bundler, and reads the modules of the `extensions` option from there.
import { isAbsolute, join, resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import { type ExtensionsReader, extensionsReader } from "../extensions/extensions.js";
import { resolveInNode } from "../host.js";
import { RUNTIME } from "../libraries/specifiers.js";

export interface ExtensionHooks {
  readonly plugin: UnpluginOptions;
  readonly read: ExtensionsReader;
}

interface Prebundling {
  readonly include?: string[] | undefined;
  readonly exclude?: string[] | undefined;
}

/**
 * Vite's development server looks for packages to pre-bundle in the source as written. There it would find the listed
 * modules, with all of their libraries, and miss the run time, for which it would later reload the page.
 */
function prebundling(specifiers: readonly string[], root: string, { include, exclude }: Prebundling = {}) {
  const isPackage = (specifier: string): boolean => !specifier.startsWith(".") && !isAbsolute(specifier);
  const hasRuntime = resolveInNode(RUNTIME, join(root, "package.json")) !== undefined;
  const isRefused = exclude?.some((name) => `${RUNTIME}/`.startsWith(`${name}/`));
  return {
    include: hasRuntime && !isRefused ? [RUNTIME] : [],
    exclude: specifiers.filter((specifier) => isPackage(specifier) && !include?.includes(specifier)),
  };
}

/** `narrow` gets a pattern of the modules that need compiling, while the bundler has yet to read the plugin's filters. */
export function extensionHooks(
  name: string,
  specifiers: readonly string[],
  isReported: boolean,
  narrow: (hint: RegExp) => void,
): ExtensionHooks {
  let root = process.cwd();
  let reader: ExtensionsReader | undefined;
  const read: ExtensionsReader = () => (reader ??= extensionsReader(specifiers, root, isReported))();
  const moveTo = (folder = "."): void => void ([root, reader] = [resolve(folder), undefined]);
  const plugin: UnpluginOptions = {
    name,
    // A mistake in the option stops the build even if no file has a call.
    buildStart: () => void read(),
    esbuild: { config: ({ absWorkingDir }) => moveTo(absWorkingDir) },
    rspack: ({ context }) => moveTo(context),
    webpack: ({ context }) => moveTo(context),
    // Only in Rolldown, which also builds for Vite, does it cost much to call a plugin for every module.
    // A filter lasts as long as its bundler, so one that watches gets none: the output may gain methods meanwhile.
    rolldown: {
      options({ cwd }) {
        moveTo(cwd);
        if (!this.meta.watchMode) narrow(read().hint);
      },
    },
    vite: {
      config: (config) => ({ optimizeDeps: prebundling(specifiers, resolve(config.root ?? "."), config.optimizeDeps) }),
      configResolved(config) {
        moveTo(config.root);
        const { hint } = read();
        if (config.command === "build" && !config.build.watch) narrow(hint);
      },
    },
  };
  return { plugin, read };
}
