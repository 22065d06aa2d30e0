import type { Target } from "./target.js";

/** The default export of `autofluent.config.ts`: one output, or several. */
export type Config = Target | readonly Target[];

/** Returns its argument. It is there so that an editor checks and completes the keys. */
export function defineConfig(config: Target): Target;
export function defineConfig(config: readonly Target[]): readonly Target[];
export function defineConfig(config: Config): Config {
  return config;
}
