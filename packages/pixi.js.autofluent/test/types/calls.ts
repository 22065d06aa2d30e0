// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import * as pixi from "pixi.js";
import { fluent } from "pixi.js.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const sprite: pixi.Sprite;
declare const stage: pixi.Container;

// A setter takes the write type, which is wider than what is read.
typeOf(fluent(sprite).scale(2).scale({ x: 1, y: 2 }).anchor(0.5).tint("red").$value).is<pixi.Sprite>(true);
fluent(sprite).setScale(2).setPosition(1, 2).position({ x: 1, y: 2 }).$set({ scale: 2, tint: "red" });
fluent(new pixi.Text())
  .text(5)
  .style({ fontSize: 12 })
  .$in("style", (style) => style.fill("red"));
// @ts-expect-error: a position needs both coordinates
fluent(sprite).position(2);
// @ts-expect-error: readonly
fluent(sprite).worldTransform(new pixi.Matrix());
// @ts-expect-error: a sprite's member
fluent(stage).anchor(0.5);
// @ts-expect-error: tagged internal
fluent(stage).didChange(true);

// Members that mixins merge into Container.
fluent(sprite).label("a").zIndex(1).width(2).eventMode("static").cullable(true).accessibleTitle("a").mask(stage);
fluent(sprite)
  .filters(new pixi.BlurFilter())
  .doCacheAsTexture(true)
  .doRemoveFromParent()
  .onRender(() => {});
fluent(new pixi.Graphics()).doCircle(0, 0, 5).doFill("red").doStroke({ width: 2 }).label("dot");
// @ts-expect-error: no such mode
fluent(sprite).eventMode("always");

// Emitter maps, and the sender.
class Hero extends pixi.Sprite {
  lives = 3;
}
fluent(new Hero()).whenPointerdown((event) => event.currentTarget.lives + event.global.x, { once: true });
fluent(sprite).whenWheelcapture((event) => event.deltaY);
fluent(new pixi.Container<Hero>()).whenChildAdded((child) => typeOf(child).is<Hero>(true));
class Team extends pixi.Container<Hero> {
  score = 0;
}
fluent(new Team()).whenChildAdded((child) => typeOf(child).is<Hero>(true));
fluent(sprite).whenVisibleChanged((visible) => typeOf(visible).is<boolean>(true));
// @ts-expect-error: events bubble, so the target can be a child
fluent(new Hero()).whenPointerdown((event) => event.target.lives);
// @ts-expect-error: a wheel event's member
fluent(sprite).whenPointerdown((event) => event.deltaY);
// @ts-expect-error: an option of `addEventListener`, and the step goes by `on`
fluent(sprite).whenPointerdown(() => {}, { capture: true });

// Containers.
declare const particle: pixi.Particle;
declare const particles: pixi.ParticleContainer;
fluent(stage).$add(sprite, fluent(new Hero())).doAddChildAt(sprite, 0);
fluent(sprite).$addTo(stage).$addTo(new pixi.RenderLayer());
fluent(particle).$addTo(particles);
// @ts-expect-error: no scene object
fluent(stage).$add(pixi.Texture.WHITE);
// @ts-expect-error: a container of heroes
fluent(new pixi.Container<Hero>()).$add(sprite);
// @ts-expect-error: a particle is no child
fluent(particle).$addTo(stage);
// @ts-expect-error: it takes only particles
fluent(particles).$add(sprite);

// Nested objects, and a constant whose class is tagged `@internal`.
declare const game: pixi.Application;
fluent(game)
  .stageEventMode("static")
  .doStageAddChild(sprite)
  .whenStagePointermove((event) => typeOf(event.global).is<pixi.Point>(true))
  .doTickerAdd((ticker) => typeOf(ticker.deltaMS).is<number>(true))
  .doRendererResize(640, 480);
fluent(sprite).positionX(4).$in("scale", { x: -1 });
fluent(pixi.Assets).doAdd({ alias: "hero", src: "hero.png" });
// @ts-expect-error: no such mode
fluent(game).stageEventMode("always");
// @ts-expect-error: the name is that of a particle's own property
fluent(sprite).scaleX(2);
