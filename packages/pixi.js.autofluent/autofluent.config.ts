import { defineConfig } from "autofluent";

export default defineConfig({
  input: "pixi.js",
  out: "generated",
  subpaths: false,
  containers: [{ add: "addChild", remove: "removeChild", children: "children" }],
});
