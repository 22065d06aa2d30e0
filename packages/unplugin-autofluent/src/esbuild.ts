import { createEsbuildPlugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export default createEsbuildPlugin(createPlugins);
