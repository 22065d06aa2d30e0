import { assigns, calls, type Step, type Style, setUp } from "./steps.js";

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

export function printApp({ chains, imports, objects, finish }: App, style: Style): string {
  return `${imports}
${style === "chained" ? `import { fluent } from "${chains}";` : ""}
export function main() {
${objects.map((object) => setUp(style, ...object)).join("\n")}
${finish}
}`;
}
