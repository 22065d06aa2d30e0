import "pixi.js.autofluent/extend";
import { Application, Container, Graphics, Sprite, Texture } from "pixi.js";

export const log: string[] = [];
export const app = new Application();
await app.init({ width: 200, height: 100, background: "white", autoStart: false, preserveDrawingBuffer: true });
document.body.append(app.canvas);

const button = new Sprite(Texture.WHITE)
  .withLabel("button")
  .doSetSize(20)
  .withAnchor(0.5)
  .withTint("red")
  .$set({ zIndex: 1, eventMode: "static", cursor: "pointer", scale: 20 })
  .whenPointerdown(({ currentTarget, global }) => {
    log.push(`down on ${currentTarget.label} at ${global.x},${global.y}`);
    button.withTint(0x00ff00);
    app.doRender();
  })
  .whenPointerover(() => log.push("first over"), { once: true });

new Container()
  .setPosition(50, 50)
  .withScale(2)
  .withSortableChildren(true)
  .whenChildAdded((child, _, index) => log.push(`child ${index} is ${child.label}`))
  .$add(button, new Graphics().doRect(0, -2, 50, 4).doFill("blue"))
  .$addTo(app.stage);

app.doRender();
