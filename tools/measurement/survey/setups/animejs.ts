import { createTimeline, engine } from "animejs";
import { fluent } from "./generated/index.js";

fluent(engine).fps(30).pauseOnDocumentHidden(false);
fluent(createTimeline({ autoplay: false }))
  .doAdd(".ball", { x: 200 })
  .speed(2)
  .doPlay();
