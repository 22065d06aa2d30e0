import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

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
    ...of("Application.ticker", "add addOnce remove start stop maxFPS"),
    ...of("Application.stage", "eventMode hitArea addChild removeChild removeChildren"),
    ...of("Application.stage", "on off addEventListener removeEventListener"),
    ...of("Application.renderer", "render resize"),
    ...of("Container.position", "x y copyFrom"),
    ...["tilePosition", "tileScale"].flatMap((point) => of(`TilingSprite.${point}`, "x y")),
    // A particle has a `scaleX` and a `scaleY` of its own, so these two are reported as clashes.
    ...of("Container.scale", "x y"),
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
  deprecate: [{ member: "Bounds.rectangle", reason: "PixiJS computes this value anew, so the change is lost." }],
  // An alias of the browser's video element, whose chain dom.autofluent has.
  exclude: ["VideoResource"],
});
