import { inspector } from "@autofluent/testing/package/real-objects";
import {
  BillboardCollection,
  Cartesian3,
  Clock,
  ClockStep,
  Color,
  ColorGeometryInstanceAttribute,
  Entity,
  EntityCollection,
  GridImageryProvider,
  ImageryLayer,
  ImageryLayerCollection,
  PointPrimitiveCollection,
  PrimitiveCollection,
} from "cesium";
import { fluent } from "cesium.autofluent";
import { createViewer } from "./scenario.js";

export const log: string[] = [];

/** Makes the viewer, which at once asks for files under `base`. */
export function open(base: string) {
  Object.assign(window, { CESIUM_BASE_URL: base });
  const { viewer, plane } = createViewer(document.querySelector("#globe")!, log);
  const { canvas } = viewer;
  return {
    viewer,
    plane,
    /** Draws a frame, and gives the colour in its middle. */
    frame: (): number[] => {
      viewer.resize();
      viewer.render();
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
      copy.drawImage(canvas, 0, 0);
      return [...copy.getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data].slice(0, 3);
    },
    /** From now on, each tick moves the clock by 40 seconds. */
    run: () =>
      void fluent(viewer)
        .$in("clock", { clockStep: ClockStep.TICK_DEPENDENT })
        .clockMultiplier(40)
        .clockShouldAnimate(true),
    /** `$isIn` before and after `$removeFrom`, for a collection that has no list of what it holds. */
    primitiveMembership: (): boolean[] => {
      const { primitives } = viewer.scene;
      const points = fluent(new PointPrimitiveCollection()).$addTo(primitives);
      return [points.$isIn(primitives), points.$removeFrom(primitives).$isIn(primitives)];
    },
  };
}

const position = new Cartesian3(1, 2, 3);

export const inspect = inspector({
  fluent,
  containers: {
    EntityCollection: () => [new EntityCollection(), new Entity()],
    PrimitiveCollection: () => [new PrimitiveCollection(), new PointPrimitiveCollection()],
    ImageryLayerCollection: () => [new ImageryLayerCollection(), new ImageryLayer(new GridImageryProvider({}))],
    BillboardCollection: () => [new BillboardCollection(), new BillboardCollection().add({ position })],
    PointPrimitiveCollection: () => [new PointPrimitiveCollection(), new PointPrimitiveCollection().add({ position })],
  },
  samples: { ColorGeometryInstanceAttribute: () => ColorGeometryInstanceAttribute.fromColor(Color.RED) },
  events: {
    viaEventObject() {
      const clock = new Clock();
      return {
        when: (handler, options) => fluent(clock).whenTick(handler, options),
        on: (handler) => clock.onTick.addEventListener(handler),
        off: (handler) => clock.onTick.removeEventListener(handler),
        raise: () => clock.tick(),
        count: () => clock.onTick.numberOfListeners,
      };
    },
  },
});

/** How often a `once` handler that subscribes itself again has run, and how many listeners are left, after each stage. */
export function subscribingAgain(ending: "removeEventListener" | "abort"): number[][] {
  const [clock, controller] = [new Clock(), new AbortController()];
  let calls = 0;
  const listen = () => fluent(clock).whenTick(onTick, { once: true, signal: controller.signal });
  const onTick = (): void => void (calls++, listen());
  const afterThreeTicks = () => ([1, 2, 3].map(() => clock.tick()), [calls, clock.onTick.numberOfListeners]);
  listen();
  const running = afterThreeTicks();
  if (ending === "abort") controller.abort();
  else clock.onTick.removeEventListener(onTick);
  return [running, afterThreeTicks()];
}
