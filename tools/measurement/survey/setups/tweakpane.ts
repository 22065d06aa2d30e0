import { Pane } from "tweakpane";
import { fluent } from "./generated/index.js";

const pane = fluent(new Pane()).title("Wind").expanded(true).$value;
fluent(pane.addBinding({ speed: 3 }, "speed"))
  .label("Speed")
  .whenChange((event) => console.log(event.value.toFixed()));
