import { defineConfig } from "autofluent";

export default defineConfig({
  input: "three",
  out: "generated",
  // The declarations export this class, but the library does not.
  extend: { exclude: ["SpotLightShadow"] },
  // The add-ons and the WebGPU build would have every user's compiler load them. Their classes get their bases' chains.
  subpaths: false,
  // Shader nodes belong to the WebGPU build, although a few properties here mention them.
  exclude: ["Node"],
  containers: [{ add: "add", remove: "remove", children: "children" }],
});
