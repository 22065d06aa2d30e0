import { defineConfig } from "autofluent";

export default defineConfig({
  input: "fabric",
  out: "generated",
  extend: true,
  // fabric/node needs jsdom and a native canvas. Its classes derive from these, and so get the same chains.
  subpaths: false,
  // Plain assignment leaves an object's render cache stale, and `set` marks it dirty. The marker is the hook behind
  // that `set`: a Map or a typed array has a `set` too, which means something else.
  setterRoute: { method: "set", marker: "_set" },
  // Canvases and groups.
  containers: [{ add: "add", remove: "remove", children: "getObjects" }],
  // They are declared to return their own class, but make or find another object.
  exclude: [
    ...["add", "subtract", "multiply", "divide", "scalarAdd", "scalarSubtract", "scalarMultiply", "scalarDivide"].map(
      (name) => `Point.${name}`,
    ),
    ...["lerp", "midPointFrom", "min", "max", "rotate", "transform"].map((name) => `Point.${name}`),
    "Group.item",
  ],
  optIn: [
    // They return the new number of objects, those that were removed, or whether anything changed.
    ...["StaticCanvas", "Group"].flatMap((type) =>
      ["add", "insertAt", "remove", "bringObject*", "sendObject*", "moveObjectTo"].map((name) => `${type}.${name}`),
    ),
    "Group.removeAll",
    "Canvas.setActiveObject",
    "Canvas.discardActiveObject",
    "StaticCanvas.calcOffset",
    // They change the point in place and return it.
    "Point.*Equals",
  ],
});
