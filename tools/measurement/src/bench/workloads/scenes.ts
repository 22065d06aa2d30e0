// A three.js application of any number of files, with far more runs to the line than real code has.
import type { Files } from "@autofluent/testing/scratch";

const GEOMETRIES = ["BoxGeometry", "SphereGeometry", "PlaneGeometry", "ConeGeometry", "TorusGeometry"];
const MATERIALS = ["MeshStandardMaterial", "MeshBasicMaterial", "MeshPhongMaterial"];
const LIGHTS = ["PointLight", "SpotLight"];

/** The runs in each file that get shorter in either spelling. */
export const RUNS_PER_FILE = 3;

function sceneFile(index: number): string {
  const [geometry, material, light] = [GEOMETRIES, MATERIALS, LIGHTS].map((names) => names[index % names.length]);
  return `import { Group, Mesh, type Object3D, ${geometry}, ${material}, ${light} } from "three";

export interface Options${index} {
  readonly size: number;
  readonly label: string;
}

export function build${index}(parent: Object3D, { size, label }: Options${index}): Group {
  const group = new Group();
  group.name = label;
  group.position.set(size, ${index}, 0);
  group.rotation.y = Math.PI / ${index + 1};
  parent.add(group);

  const material = new ${material}({ color: ${index} });
  const mesh = new Mesh(new ${geometry}(size), material);
  mesh.castShadow = true;
  mesh.scale.set(size, size, size);
  mesh.addEventListener("removed", (event) => console.log(event.target.name));
  group.add(mesh);

  for (const offset of [-size, size]) {
    const light = new ${light}();
    light.intensity = size * 2;
    light.position.set(offset, 1, 0);
    light.shadow.mapSize.set(512, 512);
    group.add(light);
  }
  if (size > 1) mesh.rotation.x += size;
  return group;
}
`;
}

export const scenes = (count: number): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`src/scene-${index}.ts`, sceneFile(index)]));
