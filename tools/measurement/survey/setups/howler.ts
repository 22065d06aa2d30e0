import { Howl, Howler } from "howler";
import { fluent } from "./generated/index.js";

fluent(Howler).autoSuspend(false).doVolume(0.8);
fluent(new Howl({ src: ["rain.ogg"] }))
  .doLoop(true)
  .doVolume(0.5)
  .whenEnd((id) => console.log(id.toFixed()))
  .$value.play();
