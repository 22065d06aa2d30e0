import { createWebpackPlugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export default createWebpackPlugin(createPlugins);
