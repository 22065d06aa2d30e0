import { createRolldownPlugin } from "unplugin";
import { createPlugins } from "./plugin.js";

export default createRolldownPlugin(createPlugins);
