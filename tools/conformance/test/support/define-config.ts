/** Target files get this in place of the generator's, so that none of its code is loaded by the checks. */
export const defineConfig = <Config>(config: Config): Config => config;
