import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { Scratch } from "@autofluent/testing/scratch";
import { transformSync } from "esbuild";
import { inject } from "vitest";
import { compile } from "../../src/compile.js";
import { type Host, resolveInNode } from "../../src/host.js";
import type { Options, UncompiledChain } from "../../src/options.js";

export const project = new Scratch(inject("project"));

export const IMPORT = 'import { fluent } from "./plain/index.js";';

export const host: Host = {
  resolve: (specifier, importer) => Promise.resolve(resolveInNode(specifier, importer)),
  watch: () => undefined,
  bundles: true,
};

export type Language = "js" | "jsx" | "ts" | "tsx";

export async function compileSource(
  source: string,
  language: Language = "js",
  options: Options = {},
): Promise<{ code: string; uncompiled: readonly UncompiledChain[] }> {
  const { output, uncompiled } = await compile(source, project.path(`app.${language}`), host, options);
  return { code: output?.code ?? source, uncompiled };
}

/** Runs a module in Node itself, where nothing else rewrites it. */
export function load<Exports>(source: string, language: Language = "js"): Exports {
  const file = `${randomUUID()}.js`;
  const code =
    language === "js" ? source : transformSync(source, { loader: language, jsxFactory: "h", target: "es2022" }).code;
  return createRequire(import.meta.url)(project.write({ [file]: code }).path(file)) as Exports;
}
