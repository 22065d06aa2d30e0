import { defineConfig } from "autofluent";

const of = (type: string, members: string): string[] => members.split(" ").map((member) => `${type}.${member}`);

export default defineConfig({
  // The main entry exports none of these classes, so programs import their types from these files.
  input: ["video.js", ...["player", "component", "button"].map((file) => `video.js/dist/types/${file}.js`)],
  out: "generated",
  // The files that declare the classes have no JavaScript beside them.
  extend: { compiledOnly: true },
  containers: [{ add: "addChild", remove: "removeChild", children: "children" }],
  // The declarations take any name. These are the events that programs listen to.
  events: [
    ...of("Component", "ready dispose click tap keydown componentresize"),
    ...of(
      "Player",
      "loadstart loadedmetadata loadeddata canplay canplaythrough progress suspend abort emptied stalled",
    ),
    ...of("Player", "play playing pause waiting seeking seeked timeupdate ended error"),
    ...of("Player", "durationchange ratechange volumechange posterchange texttrackchange sourceset playerreset"),
    ...of("Player", "resize playerresize fullscreenchange enterpictureinpicture leavepictureinpicture"),
    ...of("Player", "useractive userinactive"),
    ...of("ModalDialog", "beforemodalopen modalopen beforemodalclose modalclose"),
    ...of("TrackList", "addtrack removetrack change"),
    "TextTrack.cuechange",
    "AudioTrack.enabledchange",
    "VideoTrack.selectedchange",
  ],
  optIn: [
    // One method both gets and sets: `volume()` and `volume(0.5)`.
    ...of(
      "Player",
      "src poster preload autoplay loop playsinline crossOrigin controls language error userActive debug",
    ),
    ...of("Player", "currentTime volume muted defaultMuted playbackRate defaultPlaybackRate playbackRates"),
    ...of("Player", "aspectRatio fluid fill responsive breakpoints audioOnlyMode audioPosterMode"),
    ...of("Component", "width height"),
    ...of("ModalDialog", "content closeable"),
    "ClickableComponent.controlText",
    "log.level",
    // Programs drop these promises.
    ...of("Player", "play requestFullscreen exitFullscreen requestPictureInPicture exitPictureInPicture"),
    // They return a flag, or an element that the component keeps.
    ...of("Player", "addRemoteTextTrack addSourceElement removeSourceElement"),
    "Component.setIcon",
  ],
  exclude: [
    // Video.js ends the names of its private members with an underscore.
    "*.*_",
    // It is declared to return a component, but returns a width and a height.
    "Component.currentDimensions",
    // An alias of `Function`.
    "time.TimeRangeIndex",
  ],
});
