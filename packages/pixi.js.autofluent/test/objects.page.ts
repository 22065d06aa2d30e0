import "pixi.js/events";
import { brokenRules, type EventSource } from "@autofluent/testing/event-rules";
import {
  Container,
  EventBoundary,
  FederatedPointerEvent,
  Particle,
  ParticleContainer,
  RenderLayer,
  Sprite,
  TextStyle,
  Texture,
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
  emitter: await brokenRules(style),
  off: await brokenRules(pointer("off")),
  removeEventListener: await brokenRules(pointer("removeEventListener")),
});

/** For each kind of container: whether the child is in it after `$addTo`, and after `$removeFrom`. */
export function membership(): Record<string, boolean[]> {
  const [group, layer, particles] = [new Container(), new RenderLayer(), new ParticleContainer()];
  const sprite = fluent(new Sprite()).$addTo(group).$addTo(layer);
  const particle = fluent(new Particle(Texture.WHITE)).$addTo(particles);
  return {
    layer: [sprite.$isIn(layer), sprite.$removeFrom(layer).$isIn(layer)],
    group: [sprite.$isIn(group), sprite.$removeFrom(group).$isIn(group)],
    particles: [particle.$isIn(particles), particle.$removeFrom(particles).$isIn(particles)],
  };
}
