import Hls from "hls.js";
import { fluent } from "./generated/index.js";

fluent(new Hls())
  .whenHlsManifestParsed((_event, { levels }) => console.log(levels.length))
  .startLevel(0)
  .doLoadSource("/live/index.m3u8")
  .doAttachMedia(document.createElement("video"));
