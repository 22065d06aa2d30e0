import { defineConfig } from "autofluent";

const of = (type: string, members: string): string[] => members.split(" ").map((member) => `${type}.${member}`);

export default defineConfig({
  input: "@babylonjs/gui",
  out: "generated",
  extend: true,
  // An object is the first of these that it has the members for: a panel, a texture, and the manager of 3D controls.
  // A texture's `getChildren` gives only its root container.
  containers: [
    { add: "addControl", remove: "removeControl", children: "children" },
    { add: "addControl", remove: "removeControl", children: "getDescendants" },
    { add: "addControl", remove: "removeControl", children: "containsControl" },
  ],
  // 3D controls are placed as meshes are.
  flatten: [...of("Control3D.position", "x y z"), ...of("Control3D.scaling", "x y z setAll")],
  // They return the points that the line keeps, and whether the value changed.
  optIn: [...of("MultiLine", "add push"), "ValueAndUnit.fromString"],
  // Subclasses of @babylonjs/core's materials and vectors, which would repeat its steps. The 3D controls make the
  // materials for themselves, and the vectors are the payloads of pointer events.
  exclude: ["*Material", "Vector*WithInfo"],
});
