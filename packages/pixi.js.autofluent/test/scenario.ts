import { Application, Container, Graphics, Sprite, Texture } from "pixi.js";
import { fluent } from "pixi.js.autofluent";

export const log: string[] = [];
export const app = new Application();
await app.init({ width: 200, height: 100, background: "white", autoStart: false, preserveDrawingBuffer: true });
document.body.append(app.canvas);

/** A red square from 30 to 70, which turns green when pressed. */
const button = fluent(new Sprite(Texture.WHITE))
  .label("button")
  .doSetSize(20)
  .anchor(0.5)
  .tint("red")
  .zIndex(1)
  .eventMode("static")
  .cursor("pointer")
  .whenPointerdown(({ currentTarget, global }) => {
    log.push(`down on ${currentTarget.label} at ${global.x},${global.y}`);
    button.tint(0x00ff00);
    app.render();
  })
  .whenPointerover(() => log.push("first over"), { once: true });

/** A blue bar, which is added after the button and drawn under it. */
const bar = fluent(new Graphics()).doRect(0, -2, 50, 4).doFill("blue");

fluent(new Container())
  .setPosition(50, 50)
  .scale(2)
  .sortableChildren(true)
  .whenChildAdded((child, _, index) => log.push(`child ${index} is ${child.label}`))
  .$add(button, bar)
  .$addTo(app.stage);

app.render();
