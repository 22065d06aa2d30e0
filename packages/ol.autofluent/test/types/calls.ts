// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import type Collection from "ol/Collection.js";
import ScaleLine from "ol/control/ScaleLine.js";
import Feature from "ol/Feature.js";
import GeoJSON from "ol/format/GeoJSON.js";
import CircleGeometry from "ol/geom/Circle.js";
import LineString from "ol/geom/LineString.js";
import Point from "ol/geom/Point.js";
import Draw from "ol/interaction/Draw.js";
import TileLayer from "ol/layer/Tile.js";
import VectorLayer from "ol/layer/Vector.js";
import OlMap from "ol/Map.js";
import OSM from "ol/source/OSM.js";
import VectorSource from "ol/source/Vector.js";
import CircleStyle from "ol/style/Circle.js";
import Style from "ol/style/Style.js";
import { type ChainOf, fluent } from "ol.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const map: OlMap;
const source = new VectorSource<Feature<Point>>();
const layer = new VectorLayer({ source });

// Modules whose default exports share a name.
typeOf(fluent(layer).doSetSource(source).doSetStyle({ "circle-radius": 5 }).$value).is<typeof layer>(true);
fluent(source)
  .doAddFeature(new Feature(new Point([0, 0])))
  .doClear();
fluent(new CircleGeometry([0, 0]))
  .doSetCenter([1, 1])
  .doSetRadius(2);
fluent(new CircleStyle({ radius: 1 }))
  .doSetFill(null)
  .doSetRadius(2);
fluent(new TileLayer()).doSetPreload(1).doSetSource(fluent(new OSM()).doSetUrl("a").$value);
export const hidden = (chain: ChainOf<Style>): ChainOf<Style> => chain.doSetImage(new CircleStyle({ radius: 0 }));
typeOf(fluent(new GeoJSON()).$value).is<GeoJSON>(true);
// @ts-expect-error: the source's member
fluent(layer).doAddFeature(new Feature());
// @ts-expect-error: the layer's member
fluent(source).doSetOpacity(1);
// @ts-expect-error: the geometry's member
fluent(new CircleStyle({ radius: 1 })).doSetCenter([1, 1]);
// @ts-expect-error: not this layer's kind of source
fluent(layer).doSetSource(new OSM());
// @ts-expect-error: not for users
fluent(map.getView()).doSetCenterInternal([0, 0]);

// `on` is a property with one signature for each group of events. They do not bubble, so the target is the sender.
fluent(map)
  .whenSingleclick((event) => typeOf(event.coordinate).is<number[]>(true), { once: true })
  .whenMoveend((event) => typeOf(event.target).is<OlMap>(true));
fluent(layer).whenChangeOpacity((event) => typeOf(event.target).is<typeof layer>(true));
fluent(source).whenAddfeature((event) => typeOf(event.feature).is<Feature<Point> | undefined>(true));
fluent(new Draw({ type: "Point" }))
  .whenDrawend((event) => event.feature.getId())
  .doFinishDrawing();
// @ts-expect-error: a map's event
fluent(layer).whenSingleclick(() => {});
// @ts-expect-error: only a pointer event has it
fluent(map).whenMoveend((event) => event.coordinate);
// @ts-expect-error: no step has this name
fluent(map).on(map.on);

// `doOn` takes a list of events too.
typeOf(fluent(map).doOn(["movestart", "moveend"], (event) => event.type).$value).is<OlMap>(true);
fluent(map).doOnce("singleclick", (event) => typeOf(event.coordinate).is<number[]>(true));
// @ts-expect-error: a source's event
fluent(map).doOn(["moveend", "addfeature"], () => {});

// Containers.
declare const points: Collection<Feature<Point>>;
fluent(layer).$addTo(map).$addTo(map.getLayers());
fluent(new ScaleLine()).$addTo(map.getControls());
fluent(new Feature(new Point([0, 0])))
  .$addTo(source)
  .$addTo(points);
// @ts-expect-error: a source of points
fluent(source).$add(new Feature(new LineString([])));
// @ts-expect-error: a map holds layers
fluent(new ScaleLine()).$addTo(map);
// @ts-expect-error: no control
fluent(layer).$addTo(map.getControls());
