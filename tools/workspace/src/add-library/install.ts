import { join } from "node:path";
import { tryRun } from "@autofluent/testing/run";
import { AutoFluentError } from "autofluent";
import ts from "typescript";
import { workspaceRoot } from "../manifest.js";
import { pnpm } from "../pnpm.js";

/** The version of `name` that `wanted` means, or `undefined` if the registry has none. */
export async function lookUp(name: string, wanted: string): Promise<string | undefined> {
  const args = ["view", `${name}@${wanted}`, "version", "--json"];
  const { stdout, stderr, status } = await tryRun("npm", args).catch((error: Error) => {
    throw new AutoFluentError(`Could not start npm: ${error.message}`);
  });
  if (status !== 0 && !stderr.includes("E404")) {
    throw new AutoFluentError(`Could not ask the registry about ${name}:\n${stderr.trim()}`);
  }
  const versions = status === 0 && stdout.trim() ? [JSON.parse(stdout) as string | string[]].flat() : [];
  return versions.sort(new Intl.Collator("en", { numeric: true }).compare).at(-1);
}

/** Whether the library that is installed for the package in `folder` carries its own declarations. */
export function hasOwnTypes(library: string, folder: string): boolean {
  const options = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const found = ts.resolveModuleName(library, join(folder, "index.ts"), options, ts.sys).resolvedModule;
  return /\.[cm]?tsx?$/.test(found?.resolvedFileName ?? "") && !found?.packageId?.name.startsWith("@types/");
}

export async function must(succeeds: Promise<boolean>, action: string): Promise<void> {
  if (!(await succeeds)) throw new AutoFluentError(`Could not ${action}; the cause is above.`);
}

/** pnpm-workspace.yaml lets no dependency run an install script. */
export const install = (): Promise<boolean> =>
  pnpm(workspaceRoot, "install", "--no-frozen-lockfile", "--prefer-offline", "--loglevel=error");
