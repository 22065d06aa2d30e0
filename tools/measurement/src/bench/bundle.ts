import { gzipSync } from "node:zlib";
import { withPage } from "@autofluent/testing/browser";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { benchRoot } from "./setting.js";

export interface Bundle {
  readonly text: string;
  readonly gzipped: number;
  /** How many bytes come from files whose path matches. */
  readonly bytesFrom: (path: RegExp) => number;
}

/** Bundles one file as a minified ES module, unless `options` say otherwise. */
export async function bundle(file: string, options: BuildOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: benchRoot,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    ...options,
    write: false,
    metafile: true,
  });
  const text = outputFiles.map((output) => output.text).join("");
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    text,
    gzipped: gzipSync(text, { level: 9 }).length,
    bytesFrom: (path) =>
      inputs.reduce((sum, [input, { bytesInOutput }]) => sum + (path.test(input) ? bytesInOutput : 0), 0),
  };
}

/** Runs an app's bundle in Chromium, and gives what its `main` returns. */
export async function resultOf({ text }: Bundle): Promise<string | undefined> {
  let result: string | undefined;
  await withPage<{ main: () => string }>({ contents: text, resolveDir: benchRoot }, async (_, app) => {
    result = await app.evaluate(({ main }) => main());
  });
  return result;
}

/** The build plugin. A chain that it leaves alone would be measured under the wrong name, so that is an error. */
export async function compiling(...extensions: string[]): Promise<Plugin[]> {
  const { default: autofluent } = await import("unplugin-autofluent/esbuild");
  return [
    autofluent({
      extensions,
      report({ line, reason }) {
        throw new Error(`The chain on line ${line} was not compiled: ${reason}`);
      },
    }),
  ];
}
