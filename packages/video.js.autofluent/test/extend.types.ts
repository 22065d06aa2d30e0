import "video.js.autofluent/extend";
import videojs from "video.js";
import type Player from "video.js/dist/types/player.js";

export const player: Player = videojs("clip")
  .doControls(true)
  .doVolume(0.25)
  .whenEnded(() => {}, { once: true });

// @ts-expect-error: a volume is a number.
player.doVolume("loud");
