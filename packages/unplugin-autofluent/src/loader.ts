// A webpack loader, for Turbopack, which takes no plugins.
import type { SourceMap } from "magic-string";
import { isTextInLoader, type LoaderModule } from "./bundlers/as-text.js";
import { type LoaderResolver, loaderHost } from "./bundlers/hosts.js";
import { compile } from "./compile.js";
import { compileExtensions } from "./extensions/compile.js";
import { type Extensions, type ExtensionsReader, extensionsReader } from "./extensions/extensions.js";
import { selectFiles } from "./files.js";
import { checkOptions, type Options } from "./options.js";
import { deliver } from "./report/deliver.js";

interface LoaderContext extends LoaderModule, LoaderResolver {
  readonly resourcePath: string;
  readonly rootContext: string;
  getOptions(): Options;
  emitWarning(warning: Error): void;
  async(): (error: Error | null, code?: string, map?: unknown) => void;
}

/** A loader is called afresh for each file. */
const readers = new Map<string, ExtensionsReader>();

function extensionsOf({ extensions = [], report }: Options, root: string): Extensions | undefined {
  if (extensions.length === 0) return undefined;
  const key = JSON.stringify([extensions, root, report]);
  const read = readers.get(key) ?? extensionsReader(extensions, root, Boolean(report));
  readers.set(key, read);
  return read();
}

async function run(loader: LoaderContext, code: string): Promise<{ code: string; map: SourceMap } | undefined> {
  const { resourcePath: file } = loader;
  const options = loader.getOptions();
  checkOptions(options);
  const files = selectFiles(options);
  if (!files.isIncluded(file) || files.isExcluded(file) || isTextInLoader(loader)) return undefined;
  const host = loaderHost(loader);
  const chains = code.includes("fluent") ? await compile(code, file, host, options) : { uncompiled: [] };
  const extensions = extensionsOf(options, loader.rootContext);
  const { output, uncompiled } = await compileExtensions(chains, code, file, host, extensions, options);
  deliver(uncompiled, options.report, { warn: (message) => loader.emitWarning(new Error(message)), mayFail: true });
  return output;
}

export default function autofluentLoader(this: LoaderContext, code: string, map?: unknown): void {
  const done = this.async();
  run(this, code).then((output) => done(null, output?.code ?? code, output?.map ?? map), done);
}
