import { Actor, Color, Engine, vec } from "excalibur";
import { fluent } from "./generated/index.js";

const ship = fluent(new Actor({ width: 40, height: 20 }))
  .color(Color.Red)
  .vel(vec(30, 0))
  .whenCollisionstart((event) => console.log(event.side)).$value;
await fluent(new Engine()).backgroundColor(Color.Black).doAdd(ship).$value.start();
