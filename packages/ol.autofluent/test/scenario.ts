import Feature from "ol/Feature.js";
import Point from "ol/geom/Point.js";
import VectorLayer from "ol/layer/Vector.js";
import OlMap from "ol/Map.js";
import VectorSource from "ol/source/Vector.js";
import CircleStyle from "ol/style/Circle.js";
import Fill from "ol/style/Fill.js";
import Style from "ol/style/Style.js";
import { fluent } from "ol.autofluent";

export const log: string[] = [];

function dot(color: string): Style {
  const fill = fluent(new Fill()).doSetColor(color).$value;
  return fluent(new Style()).doSetImage(fluent(new CircleStyle({ radius: 1, fill })).doSetRadius(10).$value).$value;
}

const town = (name: string, x: number) =>
  fluent(new Feature())
    .doSetId(name)
    .doSetGeometry(new Point([x, 500]));

const source = fluent(new VectorSource())
  .whenAddfeature(({ feature }) => log.push(`added ${feature?.getId()}`))
  .$add(town("West", 900), town("East", 1100).doSetStyle(dot("blue")));

/** Two metres to the pixel, with the towns 50 pixels either side of the middle. A click on one removes it. */
export const map = fluent(new OlMap({ controls: [] }))
  .$in(
    (self) => self.getView(),
    (view) => view.doSetCenter([1000, 500]).doSetResolution(2),
  )
  .$add(fluent(new VectorLayer()).doSetSource(source.$value).doSetStyle(dot("red")))
  .whenRendercomplete(() => log.push("first picture"), { once: true })
  .whenClick(({ map: clicked, pixel, coordinate }) => {
    log.push(`click at ${coordinate.map(Math.round).join()}`);
    for (const feature of clicked.getFeaturesAtPixel(pixel))
      if (feature instanceof Feature) source.doRemoveFeature(feature);
  })
  .doSetTarget("map").$value;
