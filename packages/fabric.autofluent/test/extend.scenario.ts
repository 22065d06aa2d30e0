import "fabric.autofluent/extend";
import { Canvas, Circle, Group, Rect } from "fabric";

export const log: string[] = [];

export const square = new Rect()
  .$set({ width: 40, height: 40, left: 30, top: 50, strokeWidth: 0 })
  .withFill("red")
  .whenSelected(() => log.push("first selected"), { once: true });

export const dot = new Circle().withRadius(20).withLeft(170).withTop(50).withFill("red");

export const canvas = new Canvas(document.body.appendChild(document.createElement("canvas")))
  .doSetDimensions({ width: 200, height: 100 })
  .withBackgroundColor("white")
  .whenObjectModified(({ target, action }) => log.push(`${action} to ${target.left},${target.top}`))
  .$add(square, new Group([dot]))
  .doRenderAll();

/** Both a step and `$set` must go through the object's own `set`. */
export function paint(shape: Rect | Circle, color: string): void {
  if (shape instanceof Rect) shape.withFill(color);
  else shape.$set({ fill: color });
}
