import "pixi.js/events";
import { brokenRules, type EventSource } from "@autofluent/testing/event-rules";
import { inspector } from "@autofluent/testing/package/real-objects";
import {
  Bounds,
  Container,
  EventBoundary,
  FederatedPointerEvent,
  GraphicsContext,
  MeshGeometry,
  NineSliceSprite,
  Particle,
  ParticleContainer,
  RenderLayer,
  Sprite,
  Text,
  TextStyle,
  Texture,
  TilingSprite,
  Transform,
} from "pixi.js";
import { fluent } from "pixi.js.autofluent";

function style(): EventSource {
  const object = new TextStyle();
  return {
    when: (handler, options) => fluent(object).whenUpdate(handler, options),
    on: (handler) => object.on("update", handler),
    off: (handler) => object.off("update", handler),
    raise: () => object.fontSize++,
    count: () => object.listenerCount("update"),
  };
}

/** A container has both `on` and `addEventListener`, and either kind of removal has to work. */
const pointer = (removal: "off" | "removeEventListener") => (): EventSource => {
  const object = fluent(new Container()).eventMode("static").$value;
  const boundary = new EventBoundary(object);
  return {
    when: (handler, options) => fluent(object).whenPointerdown(handler, options),
    on: (handler) => object.on("pointerdown", handler),
    off: (handler) =>
      removal === "off" ? object.off("pointerdown", handler) : object.removeEventListener("pointerdown", handler),
    raise() {
      const event = Object.assign(new FederatedPointerEvent(boundary), { target: object, path: [object] });
      boundary.dispatchEvent(event, "pointerdown");
    },
    count: () => object.listenerCount("pointerdown"),
  };
};

export const broken = async (): Promise<Record<string, string[]>> => ({
  off: await brokenRules(pointer("off")),
  removeEventListener: await brokenRules(pointer("removeEventListener")),
});

export const inspect = inspector({
  fluent,
  containers: {
    Container: () => [new Container(), new Sprite()],
    RenderLayer: () => [new RenderLayer(), new Sprite()],
    ParticleContainer: () => [new ParticleContainer(), new Particle(Texture.WHITE)],
  },
  samples: {
    Bounds: () => new Bounds(),
    FederatedPointerEvent: () => new FederatedPointerEvent(new EventBoundary()),
    GraphicsContext: () => new GraphicsContext(),
    MeshGeometry: () => new MeshGeometry({}),
    NineSliceSprite: () => new NineSliceSprite({ texture: Texture.WHITE }),
    Sprite: () => new Sprite(),
    Text: () => new Text(),
    Texture: () => new Texture(),
    TilingSprite: () => new TilingSprite(),
    Transform: () => new Transform(),
  },
  events: { viaEmitter: style },
});

/** The contexts in which a handler still runs after the abort of another subscription of it. */
export function contextsAfterAbort(): unknown[] {
  const [object, controller] = [new TextStyle(), new AbortController()];
  const contexts: unknown[] = [];
  function handler(this: unknown): void {
    contexts.push(this);
  }
  object.on("update", handler, "script");
  fluent(object).whenUpdate(handler, { signal: controller.signal });
  controller.abort();
  object.fontSize++;
  return contexts;
}
