import { defineConfig } from "autofluent";

const of = (type: string, members: string): string[] => members.split(" ").map((member) => `${type}.${member}`);

const POINTER = "mousedown mouseup mouseenter mouseleave click touchstart touchend touchcancel";
const SELECT = "selectstart selectend selectenter selectleave";
const CONTACT = "contact collisionstart collisionend triggerenter triggerleave";
const PLAYBACK = "play pause resume stop end";
const XR_INPUT = "select selectstart selectend squeeze squeezestart squeezeend";

// `on` is declared to take any name. But for those of the application, these are the classes' `EVENT_` constants.
const events = [
  ...of("AppBase", "start update frameupdate framerender frameend prerender postrender destroy"),
  ...of("AppBase", "preload:start preload:progress preload:end"),
  ...of("Entity", "destroy"),
  ...of("Scene", "set:layers set:skybox prerender postrender prerender:layer postrender:layer precull postcull"),
  ...of("GraphicsDevice", "devicelost devicerestored devicerestorefailed resizecanvas"),
  ...of("Asset", "load unload remove error change progress add:localized remove:localized"),
  ...of("AssetRegistry", "load add remove error"),
  ...of("I18n", "change"),
  ...of("Tags", "add remove change"),

  ...of("Keyboard", "keydown keyup"),
  ...of("Mouse", "mousemove mousedown mouseup mousewheel"),
  ...of("TouchDevice", "touchstart touchend touchmove touchcancel"),
  ...of("GamePads", "gamepadconnected gamepaddisconnected"),

  ...of("ButtonComponent", `${POINTER} ${SELECT} touchleave hoverstart hoverend pressedstart pressedend`),
  ...of("ElementComponent", `${POINTER} ${SELECT} mousemove mousewheel touchmove selectmove`),
  ...of("ElementDragHelper", "drag:start drag:end drag:move"),
  ...of("ScrollViewComponent", "set:scroll"),
  ...of("ScrollbarComponent", "set:value"),
  ...["CollisionComponent", "RigidBodyComponent"].flatMap((type) => of(type, CONTACT)),
  ...of("RigidBodyComponentSystem", "contact"),
  ...of("JointComponent", "break"),
  ...["SoundComponent", "SoundInstance"].flatMap((type) => of(type, PLAYBACK)),
  ...of("SoundSlot", `${PLAYBACK} load`),
  ...["SpriteComponent", "SpriteAnimationClip"].flatMap((type) => of(type, `${PLAYBACK} loop`)),
  ...of("GSplatComponentSystem", "material:created frame:ready frame:request"),
  ...of("Script", "enable disable state destroy attr error"),
  ...of("ScriptComponent", "create destroy enable disable remove state move error"),

  ...of("Gizmo", "pointer:down pointer:move pointer:up position:update rotation:update scale:update"),
  ...of("Gizmo", "nodes:attach nodes:detach render:update"),
  ...of("TransformGizmo", "transform:start transform:move transform:readout transform:end"),
  ...of("HandleGizmo", "handle:start handle:move handle:end icon:select"),
  ...of("IconGizmo", "icon:select"),
  ...of("ViewCube", "camera:align"),

  ...of("XrManager", "available start end update error"),
  ...of("XrInput", `${XR_INPUT} add remove`),
  ...of("XrInputSource", `${XR_INPUT} remove hittest:add hittest:remove hittest:result`),
  ...of("XrHand", "tracking trackinglost"),
  ...of("XrAnchor", "destroy change persist forget"),
  ...of("XrAnchors", "available unavailable error add destroy"),
  ...of("XrHitTest", "available unavailable add remove result error"),
  ...of("XrHitTestSource", "remove result"),
  ...of("XrImageTracking", "error"),
  ...of("XrTrackedImage", "tracked untracked"),
  ...of("XrLightEstimation", "available error"),
  ...of("Xr*Detection", "available unavailable add remove"),
  ...of("XrPlane", "remove change"),
  ...of("XrView", "depth:resize"),
  ...of("XrViews", "add remove"),
];

export default defineConfig({
  input: "playcanvas",
  out: "generated",
  extend: true,
  // The subpaths are other builds with the same declarations, and scripts that have none.
  subpaths: false,
  containers: [{ add: "addChild", remove: "removeChild", children: "children" }],
  events,
  // What PlayCanvas's own examples write most often on nested objects. An entity's components may be missing, so they
  // are left to `$in`.
  flatten: [
    ...of("AppBase.root", "addChild"),
    ...of("AppBase.scene", "ambientLight envAtlas exposure skyboxIntensity skyboxMip"),
    ...of("AppBase.assets", "add load"),
    ...of("AppBase.graphicsDevice", "maxPixelRatio"),
    ...of("GraphNode.tags", "add remove"),
  ],
  optIn: [
    // They return what they add, which its owner keeps too: `entity.camera`, `entity.sound.slot(name)`.
    "Entity.addComponent",
    "ScriptComponent.create",
    "SoundComponent.addSlot",
    "SpriteComponent.addClip",
    "AnimComponent.addLayer",
    "Curve.add",
    // `off` ends the subscription without its handle.
    ...of("EventHandler", "on once"),
    // They return the new size, the playing instance, or whether anything changed.
    "AppBase.resizeCanvas",
    ...["SoundSlot", "SoundInstance"].flatMap((type) => of(type, "play pause resume stop")),
    ...["SoundComponent", "SpriteComponent"].flatMap((type) => of(type, "play")),
    ...of("ScriptComponent", "destroy move"),
    ...["Tags", "ScriptRegistry"].flatMap((type) => of(type, "add remove")),
    "AssetRegistry.remove",
    "VertexBuffer.setData",
    // A ray's vectors are readonly properties, which these change in place.
    ...of("Ray", "copy set"),
  ],
  // These getters are not declared `Readonly`, but only their setters pass a new value on to what is drawn or heard.
  deprecate: [
    ...of("ElementComponent", "alignment outlineColor shadowColor shadowOffset"),
    ...of("TextElement", "color alignment outlineColor shadowColor shadowOffset"),
    ...of("ImageElement", "color rect"),
    ...of("LayoutGroupComponent", "alignment padding spacing"),
    ...of("ScreenComponent", "resolution referenceResolution"),
    ...of("ViewCube", "anchor colorX colorY colorZ colorNeg"),
    "Grid.fadeRange",
    "OrientedBox.worldTransform",
    "SoundInstance3d.position",
  ].map((member) => ({ member, reason: "PlayCanvas does not notice a change to the value that the getter returns." })),
  exclude: [
    // PlayCanvas's tag for what is not part of its API.
    "@ignore",
    // A device of each back end gets the steps of `GraphicsDevice`.
    "Webgl*",
    "Webgpu*",
    "NullGraphicsDevice",
    // The renderer's machinery, which is public only for want of that tag.
    "GSplatOctree*",
    "LightmapFilters",
    "ParticleEmitter",
    "Render2d",
    "WorldClusters",
    // Literals that are passed to `addComponent`, and tables of constants.
    "ComponentOptions*",
    "*Names",
    "*Info.get()",
    // They return the handle of a new subscription.
    ...of("EventHandle", "on once"),
  ],
  // Programs set these up once, so their setters can be smaller and slower.
  optimize: { size: ["*Options", "*Params", "*Theme*", "*Gizmo", "*Effect", "*Stats*", "*Exporter*", "*System"] },
});
