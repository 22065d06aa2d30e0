import type { Target } from "./target.js";

/** The default export of `autofluent.config.ts`: one output, or several. */
export type Config = Target | readonly Target[];

/** Returns the configuration unchanged. Wrapping it in this call lets an editor check and complete its keys. */
export function defineConfig(config: Target): Target;
export function defineConfig(config: readonly Target[]): readonly Target[];
export function defineConfig(config: Config): Config {
  return config;
}
