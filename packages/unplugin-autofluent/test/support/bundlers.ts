// Builds an entry with each bundler and the plugin as it is published, into one ES module with a source map.
import { readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import { type Plugin, rollup } from "rollup";
import type { Options } from "unplugin-autofluent";
import forEsbuild from "unplugin-autofluent/esbuild";
import forRollup from "unplugin-autofluent/rollup";
import forVite from "unplugin-autofluent/vite";
import forWebpack from "unplugin-autofluent/webpack";
import * as vite from "vite";
import webpack from "webpack";

export interface Job {
  readonly entry: string;
  readonly options?: Options;
  readonly alias?: Record<string, string>;
  readonly external?: string[];
}

export interface Bundle {
  readonly file: string;
  readonly code: string;
  readonly warnings: string[];
}

type Bundler = (job: Job, file: string, warn: (message: string) => void) => Promise<unknown>;

const stripTypes: Plugin = {
  name: "strip-types",
  transform: (code, id) =>
    id.endsWith(".ts") ? esbuild.transform(code, { loader: "ts", sourcemap: true }) : undefined,
};

const BUNDLERS = {
  async esbuild({ entry, options, ...resolution }, outfile, warn) {
    const plugins = [forEsbuild(options)];
    const settings = {
      absWorkingDir: dirname(entry),
      bundle: true,
      format: "esm",
      sourcemap: true,
      logLevel: "silent",
    } as const;
    const { warnings } = await esbuild.build({ entryPoints: [entry], outfile, plugins, ...settings, ...resolution });
    for (const { text } of warnings) warn(text);
  },

  async rollup({ entry, options, alias = {}, external = [] }, file, warn) {
    const aliases: Plugin = { name: "aliases", resolveId: (id) => alias[id] };
    const plugins = [aliases, nodeResolve(), forRollup(options), stripTypes];
    const build = await rollup({ input: entry, external, plugins, onwarn: ({ message }) => warn(message) });
    await build.write({ file, sourcemap: true });
  },

  vite: ({ entry, options, alias = {}, external = [] }, file, warn) =>
    vite.build({
      configFile: false,
      root: dirname(entry),
      logLevel: "silent",
      resolve: { alias },
      plugins: [forVite(options)],
      build: {
        lib: { entry, formats: ["es"], fileName: () => basename(file) },
        outDir: dirname(file),
        minify: false,
        sourcemap: true,
        rolldownOptions: { external, onwarn: ({ message }) => warn(message) },
      },
    }),

  async webpack({ entry, options, alias = {}, external = [] }, file, warn) {
    const compiler = webpack({
      mode: "production",
      context: dirname(entry),
      entry,
      devtool: "source-map",
      externals: external,
      experiments: { outputModule: true },
      optimization: { minimize: false },
      performance: false,
      output: { path: dirname(file), filename: basename(file), library: { type: "module" } },
      resolve: { alias },
      module: { rules: [{ test: /\.ts$/, loader: join(import.meta.dirname, "../../node_modules/ts-loader") }] },
      plugins: [forWebpack(options)],
    });
    const stats = await new Promise<webpack.Stats>((resolve, reject) =>
      compiler.run((error, result) => compiler.close(() => (result ? resolve(result) : reject(error)))),
    );
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    for (const { message } of stats.compilation.warnings) warn(message);
  },
} satisfies Record<string, Bundler>;

export const bundlers = Object.keys(BUNDLERS) as (keyof typeof BUNDLERS)[];

export async function bundle(bundler: keyof typeof BUNDLERS, job: Job): Promise<Bundle> {
  const file = join(dirname(job.entry), `${bundler}-${basename(job.entry, extname(job.entry))}`, "bundle.js");
  const warnings: string[] = [];
  await BUNDLERS[bundler](job, file, (message) => warnings.push(message));
  return { file, code: readFileSync(file, "utf8"), warnings };
}
