import "ol.autofluent/extend";
import Feature from "ol/Feature.js";
import Point from "ol/geom/Point.js";
import VectorLayer from "ol/layer/Vector.js";
import OlMap from "ol/Map.js";
import VectorSource from "ol/source/Vector.js";
import CircleStyle from "ol/style/Circle.js";
import Fill from "ol/style/Fill.js";
import Style from "ol/style/Style.js";

export const log: string[] = [];

const dot = (color: string): Style =>
  new Style().doSetImage(new CircleStyle({ radius: 1, fill: new Fill().doSetColor(color) }).doSetRadius(10));

const town = (name: string, x: number) => new Feature().doSetId(name).doSetGeometry(new Point([x, 500]));

const source = new VectorSource()
  .whenAddfeature(({ feature }) => log.push(`added ${feature?.getId()}`))
  .$add(town("West", 900), town("East", 1100).doSetStyle(dot("blue")));

export const map = new OlMap({ controls: [] })
  .$in(
    (self) => self.getView(),
    (view) => view.doSetCenter([1000, 500]).doSetResolution(2),
  )
  .$add(new VectorLayer().doSetSource(source).doSetStyle(dot("red")))
  .whenRendercomplete(() => log.push("first picture"), { once: true })
  .whenClick(({ target, pixel, coordinate }) => {
    log.push(`click at ${coordinate.map(Math.round).join()}`);
    for (const feature of target.getFeaturesAtPixel(pixel)) if (feature instanceof Feature) feature.$removeFrom(source);
  })
  .doSetTarget("map");
