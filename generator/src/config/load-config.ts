import path from "node:path";
import { createJiti } from "jiti";
import { AutoFluentError, causeOf } from "../errors.js";
import { realPath, shown, statOf } from "../paths.js";
import { readText } from "../text.js";
import { defineConfig } from "./define-config.js";
import type { Target } from "./target.js";
import { validateTarget } from "./validate.js";

export interface LoadedConfig {
  /** The configuration file's absolute path. */
  readonly file: string;
  /** The file's folder, to which the paths in its targets are relative. */
  readonly cwd: string;
  readonly targets: readonly Target[];
}

const names = ["ts", "mts", "js", "mjs"].map((suffix) => `autofluent.config.${suffix}`);

/** The paths at which to look for the configuration file, in order of preference. */
export function configFiles(cwd: string, given?: string): string[] {
  return (given === undefined ? names : [given]).map((name) => path.resolve(cwd, name));
}

export function findConfig(cwd: string): string | undefined {
  return configFiles(cwd).find((file) => statOf(file)?.isFile());
}

async function evaluate(file: string, where: string): Promise<unknown> {
  // Caching is off so that `--watch` sees edits. The virtual module lets the file import `autofluent` even where that
  // package is not installed, as under `npx`.
  const jiti = createJiti(file, {
    moduleCache: false,
    fsCache: false,
    interopDefault: false,
    virtualModules: { autofluent: { defineConfig } },
  });
  try {
    const exports = await jiti.evalModule(readText(file), { filename: file, async: true, forceTranspile: true });
    return (exports as { default?: unknown } | null)?.default;
  } catch (error) {
    const [cause = "", ...rest] = causeOf(error).split("\n");
    const line = [...rest, ...(error instanceof Error ? (error.stack ?? "").split("\n") : [])]
      .map((frame) => /^:\d+/.exec(frame.split(file)[1] ?? "")?.[0])
      .find(Boolean);
    throw new AutoFluentError(`Cannot load ${where}${line ?? ""}: ${cause.trim()}`, { cause: error });
  }
}

/** Runs and validates a configuration file: `file`, or else the `autofluent.config.ts` in `cwd`. */
export async function loadConfig({
  cwd = process.cwd(),
  file: given,
}: {
  cwd?: string;
  file?: string;
} = {}): Promise<LoadedConfig> {
  const file = given === undefined ? findConfig(cwd) : path.resolve(cwd, given);
  if (file === undefined) {
    throw new AutoFluentError(
      `There is no ${names[0]} here. Write one, or run: autofluent generate <input>... --out <dir>`,
    );
  }
  const where = shown(file, cwd);
  if (!statOf(file)?.isFile()) throw new AutoFluentError(`Cannot find the configuration file ${where}.`);
  if (/[\0\uFFFD]/.test(readText(file)))
    throw new AutoFluentError(`${where} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);

  const config = await evaluate(file, where);
  if (config === undefined)
    throw new AutoFluentError(`${where} needs a default export: export default defineConfig({ ... })`);
  const targets = Array.isArray(config)
    ? config.map((target, index) => validateTarget(target, `Target ${index + 1} of ${where}`))
    : [validateTarget(config, where)];
  if (targets.length === 0) throw new AutoFluentError(`${where} has no targets.`);

  const folder = path.dirname(file);
  const outs = targets.map(({ out }) => realPath(path.resolve(folder, out)));
  const shared = outs.find((out, index) => outs.indexOf(out) !== index);
  if (shared)
    throw new AutoFluentError(`Two targets of ${where} write to ${shown(shared, cwd)}. Give each its own folder.`);
  return { file, cwd: folder, targets };
}
