// A webpack loader, for Turbopack, which takes no plugins.
import type { SourceMap } from "magic-string";
import { type LoaderResolver, loaderHost } from "./bundlers/hosts.js";
import { compile } from "./compile.js";
import { selectFiles } from "./files.js";
import { checkOptions, type Options } from "./options.js";
import { deliver } from "./report/deliver.js";

interface LoaderContext extends LoaderResolver {
  readonly resourcePath: string;
  getOptions(): Options;
  emitWarning(warning: Error): void;
  async(): (error: Error | null, code?: string, map?: unknown) => void;
}

async function run(loader: LoaderContext, code: string): Promise<{ code: string; map: SourceMap } | undefined> {
  const { resourcePath: file } = loader;
  const options = loader.getOptions();
  checkOptions(options);
  const files = selectFiles(options);
  if (!code.includes("fluent") || !files.isIncluded(file) || files.isExcluded(file)) return undefined;
  const { output, uncompiled } = await compile(code, file, loaderHost(loader), options);
  deliver(uncompiled, options.report, { warn: (message) => loader.emitWarning(new Error(message)), mayFail: true });
  return output;
}

export default function autofluentLoader(this: LoaderContext, code: string, map?: unknown): void {
  const done = this.async();
  run(this, code).then((output) => done(null, output?.code ?? code, output?.map ?? map), done);
}
