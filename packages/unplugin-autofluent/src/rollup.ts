import { createRollupPlugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export default createRollupPlugin(createPlugins);
