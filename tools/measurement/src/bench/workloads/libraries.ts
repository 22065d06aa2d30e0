import { assigns, calls, listens, observes, type Step, type Style, sets, setUp } from "./steps.js";

/** Types that all take the same steps. */
type Family = readonly [types: string, steps: readonly Step[]];

/** A library to type-check chains on. */
export interface Library {
  readonly id: string;
  readonly label: string;
  readonly chains: string;
  /** How many times as long as plain code its chains may take to type-check. */
  readonly checkLimit: number;
  /** Where the types are imported from, unless they are global. */
  readonly module?: string;
  /** 25 types in all. The first is the one that the editor completes on. */
  readonly families: readonly [Family, ...Family[]];
}

const name = assigns("name", '"a"');

export const three: Library = {
  id: "three",
  label: "three.js",
  chains: "three.autofluent",
  checkLimit: 1.3,
  module: "three",
  families: [
    [
      "Mesh Group Scene Points Line Sprite Bone LOD InstancedMesh SkinnedMesh PerspectiveCamera OrthographicCamera",
      [
        name,
        assigns("visible", "true"),
        sets("position", "1, 2, 3"),
        listens("added", "(event) => event.target.name"),
        calls("updateMatrix"),
      ],
    ],
    [
      "DirectionalLight PointLight SpotLight AmbientLight HemisphereLight",
      [
        name,
        assigns("intensity", "2"),
        sets("color", "0xffffff"),
        sets("position", "1, 2, 3"),
        calls("lookAt", "0, 0, 0"),
      ],
    ],
    [
      "MeshStandardMaterial MeshBasicMaterial MeshPhongMaterial MeshPhysicalMaterial LineBasicMaterial",
      [
        name,
        assigns("opacity", "0.5"),
        assigns("transparent", "true"),
        sets("color", '"red"'),
        listens("dispose", "(event) => event.type"),
      ],
    ],
    [
      "BoxGeometry SphereGeometry PlaneGeometry",
      [name, calls("rotateX", "1"), calls("translate", "0, 1, 0"), calls("center"), calls("computeVertexNormals")],
    ],
  ],
};

const elements = (names: string) => names.replace(/\w+/g, "HTML$&Element");
const click = listens("click", "(event) => event.clientX");

export const dom: Library = {
  id: "dom",
  label: "the DOM",
  chains: "dom.autofluent",
  checkLimit: 1.5,
  families: [
    [
      elements("Input Button Select TextArea FieldSet"),
      [name, assigns("disabled", "true"), click, listens("keydown", "(event) => event.key"), calls("focus")],
    ],
    [
      elements(
        "Div Span Anchor Image Canvas Video Audio Form Label Table TableRow TableCell UList LI Paragraph Heading Dialog Details Option Progress",
      ),
      [
        assigns("id", '"a"'),
        assigns("className", '"b"'),
        calls("setAttribute", '"role", "note"'),
        click,
        calls("append", '"text"'),
      ],
    ],
  ],
};

const disposed = observes("Dispose", "(sender) => sender.name");

const babylon: Library = {
  id: "babylon",
  label: "Babylon.js",
  chains: "babylonjs.autofluent",
  checkLimit: 1.3,
  module: "@babylonjs/core",
  families: [
    [
      "Mesh GroundMesh LinesMesh InstancedMesh TrailMesh TransformNode",
      [name, sets("position", "1, 2, 3"), sets("scaling", "2, 2, 2"), disposed, calls("setEnabled", "true")],
    ],
    [
      "ArcRotateCamera FreeCamera UniversalCamera FollowCamera FlyCamera TargetCamera",
      [name, assigns("fov", "1"), assigns("minZ", "0.1"), disposed, calls("detachControl")],
    ],
    [
      "PointLight SpotLight DirectionalLight HemisphericLight",
      [name, assigns("intensity", "2"), sets("diffuse", "1, 1, 1"), disposed, calls("setEnabled", "true")],
    ],
    [
      "StandardMaterial PBRMaterial ShaderMaterial NodeMaterial BackgroundMaterial",
      [name, assigns("alpha", "0.5"), assigns("wireframe", "true"), disposed, calls("freeze")],
    ],
    [
      "Texture CubeTexture DynamicTexture RenderTargetTexture",
      [name, assigns("hasAlpha", "true"), assigns("level", "2"), disposed, calls("dispose")],
    ],
  ],
};

export const libraries = [three, dom, babylon];

/** Each type of the library, with its steps. */
export function subjectsOf({ families }: Library): { type: string; steps: readonly Step[] }[] {
  return families.flatMap(([types, steps]) => types.split(" ").map((type) => ({ type, steps })));
}

/** Imports the library, and declares an object of each type: `aMesh` for `Mesh`. */
export function preamble(library: Library, style: Style): string {
  const types = subjectsOf(library).map(({ type }) => type);
  return [
    library.module ? `import type { ${types.join(", ")} } from "${library.module}";` : "export {};",
    {
      plain: "",
      chained: `import { fluent } from "${library.chains}";`,
      extended: `import "${library.chains}/extend";`,
    }[style],
    ...types.map((type) => `declare const a${type}: ${type};`),
    "",
  ].join("\n");
}

/** One chain on an element of any kind, in a function whose `signature` declares `tag`. */
export function anyTagSetUp(signature: string): string {
  const steps = dom.families.at(-1)?.[1] ?? [];
  const body = setUp("chained", "element", "document.createElement(tag)", steps);
  return `import { fluent } from "${dom.chains}";\nexport function create${signature} {\n${body}\nreturn element;\n}`;
}

/** Sets up each type twice, in a different order of steps. */
export function fiftySetUps(library: Library, style: Style): string {
  const setUps = subjectsOf(library).flatMap(({ type, steps }) => [
    setUp(style, `first${type}`, `a${type}`, steps),
    setUp(style, `second${type}`, `a${type}`, steps.toReversed()),
  ]);
  return preamble(library, style) + setUps.join("\n");
}
