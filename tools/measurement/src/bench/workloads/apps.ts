import { assigns, calls, type Step, type Style, sets, setUp } from "./steps.js";

/** A small application that uses property and method steps only. */
export interface App {
  readonly chains: string;
  readonly imports: string;
  readonly objects: readonly (readonly [name: string, create: string, steps: readonly Step[]])[];
  /** Statements that use the objects, and return text that shows their state. */
  readonly finish: string;
}

export const threeApp: App = {
  chains: "three.autofluent",
  imports:
    'import { BoxGeometry, DirectionalLight, Mesh, MeshStandardMaterial, PerspectiveCamera, Scene } from "three";',
  objects: [
    [
      "steel",
      "new MeshStandardMaterial()",
      [assigns("roughness", "0.4"), assigns("metalness", "0.9"), assigns("name", '"steel"')],
    ],
    [
      "hull",
      "new Mesh(new BoxGeometry(), steel)",
      [assigns("name", '"hull"'), assigns("castShadow", "true"), calls("rotateY", "0.5"), calls("updateMatrix")],
    ],
    [
      "sun",
      "new DirectionalLight()",
      [assigns("intensity", "3"), assigns("castShadow", "true"), calls("translateY", "10")],
    ],
    [
      "camera",
      "new PerspectiveCamera()",
      [assigns("fov", "40"), assigns("far", "50"), calls("translateZ", "5"), calls("updateProjectionMatrix")],
    ],
    [
      "scene",
      "new Scene()",
      [assigns("name", '"harbour"'), calls("add", "hull, sun, camera"), calls("updateMatrixWorld")],
    ],
  ],
  finish: 'return JSON.stringify(scene).replace(/[0-9a-f-]{36}/g, "");',
};

const element = (tag: string) => `document.createElement("${tag}")`;

export const domApp: App = {
  chains: "dom.autofluent",
  imports: "",
  objects: [
    [
      "input",
      element("input"),
      [
        assigns("type", '"email"'),
        assigns("name", '"email"'),
        assigns("required", "true"),
        calls("setAttribute", '"aria-label", "Email"'),
      ],
    ],
    [
      "button",
      element("button"),
      [assigns("type", '"submit"'), assigns("textContent", '"Join"'), assigns("disabled", "true")],
    ],
    ["link", element("a"), [assigns("href", '"/terms"'), assigns("target", '"_blank"'), calls("append", '"Terms"')]],
    [
      "form",
      element("form"),
      [assigns("method", '"post"'), assigns("className", '"join"'), calls("append", "input, button, link")],
    ],
  ],
  finish: "return form.outerHTML;",
};

export const babylonApp: App = {
  chains: "babylonjs.autofluent",
  imports: `import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { PointLight } from "@babylonjs/core/Lights/pointLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";`,
  objects: [
    ["scene", "new Scene(new NullEngine())", [assigns("fogStart", "10"), assigns("fogEnd", "90")]],
    [
      "ship",
      'new TransformNode("ship", scene)',
      [assigns("state", '"new"'), sets("scaling", "2, 1, 4"), calls("setEnabled", "false")],
    ],
    [
      "lamp",
      'new PointLight("lamp", Vector3.Up(), scene)',
      [assigns("intensity", "3"), assigns("range", "20"), assigns("parent", "ship")],
    ],
    [
      "camera",
      'new FreeCamera("camera", Vector3.Zero(), scene)',
      [assigns("fov", "0.7"), assigns("maxZ", "50"), calls("setTarget", "Vector3.One()")],
    ],
  ],
  finish: `return JSON.stringify([scene.fogStart, scene.fogEnd, ship.state, ship.scaling.z, ship.isEnabled(), lamp.intensity,
lamp.range, lamp.parent.name, camera.fov, camera.maxZ, camera.rotation.y]);`,
};

/** The app, with more steps on its last object. */
export function withSteps(app: App, ...more: Step[]): App {
  const last = app.objects.length - 1;
  return {
    ...app,
    objects: app.objects.map(([name, create, steps], index) => [
      name,
      create,
      index < last ? steps : [...steps, ...more],
    ]),
  };
}

export function printApp({ chains, imports, objects, finish }: App, style: Style): string {
  const header = { plain: "", chained: `import { fluent } from "${chains}";`, extended: `import "${chains}/extend";` };
  return `${imports}
${header[style]}
export function main() {
${objects.map((object) => setUp(style, ...object)).join("\n")}
${finish}
}`;
}
