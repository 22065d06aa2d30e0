import { defineConfig } from "autofluent";

// The declarations export these classes, but the library does not.
const unexported = `CaptionScreen Decrypter EwmaBandWidthEstimator FragmentLoader FragmentTracker GapController
  HlsAssetPlayer ID3TrackController IFrameController InterstitialEvent InterstitialsController KeyLoader
  LatencyController LoadError Logger StreamController TaskLoop TransmuxerInterface`.split(/\s+/);

export default defineConfig({
  input: "hls.js",
  out: "generated",
  extend: { exclude: unexported },
  // `dist/` has two more copies of the same declarations, and `light` has none.
  subpaths: false,
  // The settings that players change while a stream runs. The others are given to the constructor.
  flatten: ["maxBufferLength", "maxMaxBufferLength", "backBufferLength", "liveSyncDurationCount"].map(
    (setting) => `Hls.config.${setting}`,
  ),
  optIn: [
    // They hand back the track that they selected, which an event reports too.
    "Hls.setAudioOption",
    "Hls.setSubtitleOption",
    // It answers whether anything was listening.
    "Hls.trigger",
  ],
});
