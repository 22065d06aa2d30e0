import { Canvas, Circle, Group, Rect } from "fabric";
import { fluent } from "fabric.autofluent";

export const log: string[] = [];

export const square = fluent(new Rect())
  .width(40)
  .height(40)
  .left(30)
  .top(50)
  .strokeWidth(0)
  .fill("red")
  .whenSelected(() => log.push("first selected"), { once: true }).$value;

/** It is drawn through its group's cache. */
export const dot = fluent(new Circle()).radius(20).left(170).top(50).fill("red").$value;

export const canvas = fluent(new Canvas(document.body.appendChild(document.createElement("canvas"))))
  .doSetDimensions({ width: 200, height: 100 })
  .backgroundColor("white")
  .whenObjectModified(({ target, action }) => log.push(`${action} to ${target.left},${target.top}`))
  .$add(square, new Group([dot]))
  .doRenderAll().$value;

export function paint(shape: Rect | Circle, color: string): void {
  fluent(shape).fill(color);
}
