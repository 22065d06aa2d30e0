import { createUnplugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export type { Options, UncompiledChain } from "./options.js";

/** The plugin for each bundler: `autofluent.vite()`, `autofluent.rollup()` and so on. */
export default createUnplugin(createPlugins);
