import { gsap } from "gsap";
import { fluent } from "./generated/index.js";

fluent(gsap.timeline({ paused: true }))
  .doTo(".ball", { x: 200 })
  .doAddLabel("landed")
  .doRepeat(2)
  .doPlay();
