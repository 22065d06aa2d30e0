import { createVitePlugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export default createVitePlugin(createPlugins);
