import { defineConfig } from "autofluent";

export default defineConfig({
  input: "three",
  out: "generated",
  // The add-ons and the WebGPU build would have every user's compiler load them. Their classes get their bases' chains.
  subpaths: false,
  containers: [{ add: "add", remove: "remove", children: "children" }],
});
