import Feature from "ol/Feature.js";
import LayerGroup from "ol/layer/Group.js";
import VectorLayer from "ol/layer/Vector.js";
import VectorSource from "ol/source/Vector.js";
import { fluent } from "ol.autofluent";
import { expect, test } from "vitest";

test("an event with a colon in its name gets the real event, whose target is the object", () => {
  const seen: unknown[] = [];
  const layer = fluent(new VectorLayer())
    .whenChangeOpacity(({ type, oldValue, target }) => seen.push(type, oldValue, target))
    .doSetOpacity(0.5).$value;
  expect(seen).toEqual(["change:opacity", 1, layer]);
});

test("`doOn` subscribes to a list of events", () => {
  const seen: string[] = [];
  fluent(new VectorLayer())
    .doOn(["change:opacity", "change:visible"], ({ type }) => seen.push(type))
    .doSetVisible(false)
    .doSetZIndex(3)
    .doSetOpacity(0.5);
  expect(seen).toEqual(["change:visible", "change:opacity"]);
});

test("no step looks like the library's `on`, `once` or `un` and overwrites it", () => {
  expect(["on", "once", "un"].filter((name) => name in fluent(new Feature()))).toEqual([]);
});

test("a vector source holds features", () => {
  const source = new VectorSource();
  const feature = fluent(new Feature()).doSetId(7).$addTo(source);
  expect(source.getFeatureById(7)).toBe(feature.$value);
  expect([feature.$isIn(source), feature.$removeFrom(source).$isIn(source)]).toEqual([true, false]);
});

test("a collection holds its items, and announces them", () => {
  const log: string[] = [];
  const layers = fluent(new LayerGroup().getLayers())
    .whenAdd(({ type }) => log.push(type))
    .whenRemove(({ type }) => log.push(type));
  const layer = fluent(new VectorLayer()).$addTo(layers);
  expect([layer.$isIn(layers), layer.$removeFrom(layers).$isIn(layers)]).toEqual([true, false]);
  expect(log).toEqual(["add", "remove"]);
});
