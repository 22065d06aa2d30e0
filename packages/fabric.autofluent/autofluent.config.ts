import { defineConfig } from "autofluent";

export default defineConfig({
  input: "fabric",
  out: "generated",
  subpaths: false,
  // Plain assignment leaves an object's render cache stale, and `set` marks it dirty.
  setterRoute: { method: "set" },
  containers: [{ add: "add", remove: "remove", children: "getObjects" }],
});
