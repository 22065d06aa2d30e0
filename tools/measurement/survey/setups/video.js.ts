import videojs from "video.js";
import { fluent } from "./generated/index.js";

fluent(videojs("player"))
  .doAddClass("wide")
  .doOn("ended", () => console.log("the end"))
  .doLoad()
  .doPause();
