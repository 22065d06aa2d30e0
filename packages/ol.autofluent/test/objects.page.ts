import { inspector } from "@autofluent/testing/package/real-objects";
import Feature from "ol/Feature.js";
import { DrawEvent } from "ol/interaction/Draw.js";
import LayerGroup from "ol/layer/Group.js";
import VectorLayer from "ol/layer/Vector.js";
import OlMap from "ol/Map.js";
import VectorSource from "ol/source/Vector.js";
import { fluent } from "ol.autofluent";

export const inspect = inspector({
  fluent,
  containers: {
    VectorSource: () => [new VectorSource(), new Feature()],
    Map: () => [new OlMap({ controls: [], interactions: [] }), new VectorLayer()],
    Collection: () => [new LayerGroup().getLayers(), new VectorLayer()],
  },
  samples: { DrawEvent: () => new DrawEvent("drawend", new Feature()) },
  events: {
    viaEmitter() {
      const source = new VectorSource();
      return {
        when: (handler, options) => fluent(source).whenAddfeature(handler, options),
        on: (handler) => source.on("addfeature", handler),
        off: (handler) => source.un("addfeature", handler),
        raise: () => source.addFeature(new Feature()),
        count: () => source.getListeners("addfeature")?.length ?? 0,
      };
    },
  },
});
