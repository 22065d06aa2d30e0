import "hls.js.autofluent/extend";
import Hls from "hls.js";

export const hls: Hls = new Hls()
  .withConfigMaxBufferLength(12)
  .whenHlsManifestParsed((_, { levels }) => levels.map(({ height }) => height), { once: true })
  .doLoadSource("main.m3u8");

// @ts-expect-error: a level is a number.
hls.withStartLevel("720p");
// @ts-expect-error: this event has no levels.
hls.whenHlsMediaAttached((_, { levels }) => levels);
