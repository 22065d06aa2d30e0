import { inspector } from "@autofluent/testing/package/real-objects";
import videojs from "video.js";
import { fluent } from "video.js.autofluent";
import { createPlayer } from "./scenario.js";

/** A WAV file of 8-bit mono silence. */
function silence(seconds: number, rate = 8000): Blob {
  const length = seconds * rate;
  const [u16, u32] = [
    (...values: number[]) => Uint16Array.from(values),
    (...values: number[]) => Uint32Array.from(values),
  ];
  const format = ["fmt ", u32(16), u16(1, 1), u32(rate, rate), u16(1, 8)];
  return new Blob(["RIFF", u32(36 + length), "WAVE", ...format, "data", u32(length), new Uint8Array(length).fill(128)]);
}

export const log: string[] = [];
export const { player, controlBar, faster } = createPlayer(URL.createObjectURL(silence(1)), log);

const Component = videojs.getComponent("Component");

export const inspect = inspector({
  fluent,
  containers: { Component: () => [new Component(player), new Component(player)] },
  events: {
    // No public member tells how many listeners an event has, so the calls that add and remove them are counted.
    viaEmitter() {
      const component = new Component(player);
      const held = new Set<unknown>();
      const [on, off] = [component.on.bind(component), component.off.bind(component)];
      component.on = (name, listener) => {
        held.add(listener);
        on(name, listener);
      };
      component.off = (name, listener) => {
        held.delete(listener);
        off(name, listener);
      };
      return {
        when: (handler, options) => fluent(component).whenComponentresize(handler, options),
        on: (handler) => component.on("componentresize", handler),
        off: (handler) => component.off("componentresize", handler),
        raise: () => component.trigger("componentresize"),
        count: () => held.size,
      };
    },
  },
});
