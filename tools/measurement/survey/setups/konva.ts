import Konva from "konva";
import { fluent } from "./generated/index.js";

const box = fluent(new Konva.Rect({ width: 80, height: 40 }))
  .doFill("tomato")
  .doDraggable(true)
  .whenClick((event) => console.log(event.evt.button)).$value;
fluent(new Konva.Stage({ container: "stage" })).doAdd(fluent(new Konva.Layer()).doAdd(box).$value);
