import { defineConfig } from "autofluent";

export default defineConfig({
  input: "pixi.js",
  out: "generated",
  extend: true,
  // The subpaths only install mixins and systems, and the main entry declares them all.
  subpaths: false,
  // An object is the first of these that it has the members for. A particle container and a render layer inherit
  // `addChild` too, but there it throws.
  containers: [
    { add: "addParticle", remove: "removeParticle", children: "particleChildren" },
    { add: "attach", remove: "detach", children: "renderLayerChildren" },
    { add: "addChild", remove: "removeChild", children: "children" },
  ],
  optIn: [
    // They hand back the children that they were given, or those that they removed.
    "ChildrenHelperMixin.addChild*",
    "ChildrenHelperMixin.removeChild*",
    "ChildrenHelperMixin.reparentChild*",
    "ParticleContainer.addParticle*",
    "ParticleContainer.removeParticle*",
    "RenderLayer.attach",
    "RenderLayer.detach",
    // It returns the object itself, though not as `this`.
    "Rectangle.copyFrom",
    // They answer whether anything was listening, or whether anything changed.
    "EventEmitter.emit",
    "TextureSource.resize",
    "TextureMatrix.update",
  ],
  // An alias of the browser's video element, whose chain dom.autofluent has.
  exclude: ["VideoResource"],
});
