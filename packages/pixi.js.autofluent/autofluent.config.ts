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
  // What PixiJS's own examples write most often on nested objects.
  flatten: [
    ...["add", "remove", "maxFPS"].map((member) => `Application.ticker.${member}`),
    ...["eventMode", "hitArea", "addChild", "removeChild", "on", "off"].map(
      (member) => `Application.stage.${member}`,
    ),
    ...["scale", "position", "pivot", "skew", "anchor", "tilePosition", "tileScale"].flatMap((point) =>
      ["x", "y"].map((axis) => `*.${point}.${axis}`),
    ),
    "Container.position.copyFrom",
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
    // They answer whether anything was listening, or whether anything changed.
    "EventEmitter.emit",
    "TextureSource.resize",
    "TextureMatrix.update",
  ],
  // An alias of the browser's video element, whose chain dom.autofluent has.
  exclude: ["VideoResource"],
});
