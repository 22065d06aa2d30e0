import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

// What three.js's own examples write most often on nested objects. `$in` reaches the rest.
const flatten = [
  ...of("Object3D.position", "x y z copy add sub setScalar multiplyScalar normalize"),
  ...of("Object3D.rotation", "x y z copy"),
  ...of("Object3D.scale", "x y z copy setScalar multiplyScalar"),
  ...of("Object3D.quaternion", "copy"),
  ...of("Object3D.layers", "enable"),
  ...of("*Light.shadow", "mapSize bias normalBias radius"),
  ...of("*Light.shadow.mapSize", "width height"),
  ...of("*Light.shadow.camera", "near far left right top bottom"),
  ...of("*Light.color", "copy setHex setHSL setRGB"),
  ...of("*Material.color", "copy setHex setHSL setRGB"),
  ...of("WebGLRenderer.shadowMap", "enabled type"),
  ...of("WebGLRenderer.xr", "enabled"),
];

const optIn = [
  // The texture that they return is also handed to the callback.
  "*Loader.load",
];

const hooks = ["Object3D.onBefore*", "Object3D.onAfter*", "Material.onBefore*", "Material.customProgramCacheKey"];

const exclude = [
  // Tables of the built-in shaders' uniforms, which programs copy and do not set up.
  "ShaderLib",
  "UniformsLib",
];

const addons = {
  // A canvas element, and the types of a physics engine that is loaded separately.
  exclude: [...exclude, "FlakesTexture", "RAPIER"],
  flatten: [...flatten, ...of("*Controls.target", "y copy")],
  // It answers whether the camera moved.
  optIn: [...optIn, "*Controls.update"],
};

export default defineConfig({
  input: "three",
  out: "generated",
  // The declarations export this class, but the library does not.
  extend: { exclude: ["SpotLightShadow"] },
  // The add-ons and the WebGPU build would have every user's compiler load them, so each has an entry of its own.
  subpaths: false,
  // Shader nodes belong to the WebGPU build, although a few properties here mention them.
  exclude: [...exclude, "Node"],
  containers: [{ add: "add", remove: "remove", children: "children" }],
  // The oldest declarations in the peer range lack the first, and have the second without type parameters.
  fallbackTypes: ["DataTextureLoaderTexData", "Texture"],
  flatten,
  optIn,
  hooks,
  entries: {
    addons: { input: ["three", "three/addons"], ...addons, exclude: [...addons.exclude, "Node"] },
    webgpu: {
      input: ["three/webgpu", "three", "three/addons"],
      ...addons,
      flatten: [...addons.flatten, ...of("Renderer.shadowMap", "enabled type"), "Renderer.xr.enabled"],
      // The operators of the shading language make new nodes, and its built-in nodes are there to be read.
      exclude: [
        ...addons.exclude,
        "TSL.*",
        "NodeElements.*",
        "*Swizzle*.*",
        ...["Node", "Num", "Float", "Int", "Uint", "Bool", "Vec", "Mat", "Color"].map((kind) => `${kind}*Extensions.*`),
      ],
    },
  },
});
