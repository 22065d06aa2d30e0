import { createRspackPlugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export default createRspackPlugin(createPlugins);
