import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

// What three.js's own examples write most often on nested objects. `$in(path, values)` reaches any other assignment
// without a callback, so the bundle's bytes go to calls first.
const flatten = [
  ...of("Object3D.position", "x y z copy add sub addScaledVector lerp multiplyScalar normalize setScalar"),
  ...of("Object3D.position", "setFromMatrixPosition setFromSphericalCoords"),
  ...of("Object3D.rotation", "x y z copy"),
  ...of("Object3D.scale", "x y z copy multiplyScalar setScalar"),
  ...of("Object3D.quaternion", "copy setFromAxisAngle setFromEuler"),
  ...of("Object3D.matrix", "copy"),
  ...of("Object3D.layers", "enable disable"),
  ...["Mesh", "Line", "Points"].flatMap((type) => of(`${type}.geometry`, "dispose setAttribute")),
  ...of("InstancedMesh.instanceMatrix", "needsUpdate setUsage"),
  ...of("*Light.target", "position"),
  ...of("*Light.shadow", "mapSize bias normalBias radius"),
  ...of("*Light.shadow.mapSize", "width height"),
  ...of("*Light.shadow.camera", "near far left right top bottom"),
  ...["*Light", "*Material"].flatMap((type) => of(`${type}.color`, "copy setHex setHSL setRGB")),
  ...of("*Material.emissive", "setHex"),
  ...of("*Renderer.xr", "enabled"),
  // `WebGLProgramParameters` has a `shadowMapEnabled` and a `shadowMapType`, so these two are reported as clashes.
  ...of("*Renderer.shadowMap", "enabled type"),
];

const optIn = [
  // The texture that they return is also handed to the callback.
  "*Loader.load",
  // It returns the materials that it compiled.
  "WebGLRenderer.compile",
];

const hooks = ["Object3D.onBefore*", "Object3D.onAfter*", "Material.onBefore*", "Material.customProgramCacheKey"];

// Constants and results that programs read or copy, and do not set up. Every step is in an uncompiled bundle.
const exclude = [
  "ShaderLib",
  "UniformsLib",
  "MathUtils",
  "TextureUtils",
  "UniformsUtils",
  "WebGLAttribute",
  "Compatibility",
  "InterpolationSampling*",
  "TimestampQuery",
  "*()",
];

const addons = {
  // Some add-ons import from `https:` addresses, so loading all of them fails in Node and without a network.
  extend: { exclude: ["SpotLightShadow"], compiledOnly: true },
  exclude: [
    ...exclude,
    // A canvas element, and the types of a physics engine that is loaded separately.
    "FlakesTexture",
    "RAPIER",
    // Shader nodes chain by themselves, and each would have hundreds of setters for its operators and swizzles.
    "*Node",
    "?ShaderNodeObject",
    // Its setter would take the name of every `render()`.
    "ReflectorForSSRPass.doRender",
  ],
  // Cascaded shadow maps have these properties, but the names mean a light's shadow, as in the main entry.
  rename: [
    { property: "shadowBias", to: "cascadeShadowBias" },
    { property: "shadowMapSize", to: "cascadeShadowMapSize" },
  ],
  flatten: [...flatten, ...of("*Controls.target", "x y z copy")],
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
  // The oldest declarations in the peer range have `Texture` without type parameters, and lack the others.
  fallbackTypes: [
    "Texture",
    "DataTextureLoaderTexData",
    ...["BufferGeometry", "Material", "RenderTarget", "Texture", "UniformsGroup"].map((type) => `${type}EventMap`),
  ],
  // Programs set these up once, so their setters can be smaller and slower. That pays for the nested steps.
  optimize: { size: ["ShaderChunk", "*JSON*", "*Parameters", "*Options", "WebGL*", "*XR*", "*Load*", "*Helper"] },
  flatten,
  optIn,
  hooks,
  entries: {
    addons: { input: ["three", "three/addons"], ...addons },
    webgpu: {
      input: ["three/webgpu", "three", "three/addons"],
      ...addons,
      // The shading language's built-in values, and the machinery that compiles nodes.
      exclude: [...addons.exclude, "TSL.*", "*NodeBuilder", "NodeUniform", "LightingContext", "CodeNodeInclude"],
      // Programs drop these promises: the loop waits for the device by itself, and `compute` has one only before `init`.
      optIn: [...addons.optIn, ...of("Renderer", "setAnimationLoop compute dispose")],
    },
  },
});
