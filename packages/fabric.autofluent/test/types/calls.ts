// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import * as fabric from "fabric";
import { fluent } from "fabric.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const canvas: fabric.Canvas;
declare const rect: fabric.Rect;

// `set` takes anything. The setters that go through it keep the property's type.
typeOf(fluent(rect).fill("red").fill(null).rx(4).strokeLineCap("round").doSetCoords().$value).is<fabric.Rect>(true);
fluent(new fabric.Textbox("a")).text("b").fontSize(12).splitByGrapheme(true).doSelectAll();
fluent(new fabric.FabricImage("a")).filters([new fabric.filters.Blur()]).doApplyFilters();
fluent(canvas)
  .isDrawingMode(true)
  .$in("freeDrawingBrush", (brush) => brush.color("red").width(3));
fluent(new fabric.BaseFabricObject()).fill("red");
// @ts-expect-error: the wrong type
fluent(rect).left("10");
// @ts-expect-error: no such cap
fluent(rect).strokeLineCap("pointed");
// @ts-expect-error: a circle's member
fluent(rect).radius(5);
// @ts-expect-error: a circle's member
fluent(rect).$set({ radius: 5 });
// @ts-expect-error: an interactive canvas's member
fluent(new fabric.StaticCanvas()).isDrawingMode(true);
// @ts-expect-error: its promise matters
fluent(canvas).doLoadFromJSON("{}");

// Events, whose names have colons.
fluent(canvas)
  .whenObjectMoving((event) => typeOf(event.target).is<fabric.FabricObject>(true))
  .whenMouseDown((event) => typeOf(event.scenePoint).is<fabric.Point>(true), { once: true })
  .whenSelectionCreated((event) => typeOf(event.selected).is<fabric.FabricObject[]>(true));
fluent(rect).whenMoving((event) => typeOf(event.pointer).is<fabric.Point>(true));
fluent(new fabric.IText("a")).whenEditingExited(() => {});
// @ts-expect-error: a canvas's event
fluent(rect).whenObjectMoving(() => {});
// @ts-expect-error: the target is the shape that moves, and not the sender
fluent(canvas).whenObjectMoving((event) => event.target.isDrawingMode);

// Containers.
fluent(canvas).$add(rect, fluent(new fabric.Circle())).doBringObjectToFront(rect).doSetActiveObject(rect);
fluent(rect).$addTo(canvas).$addTo(new fabric.Group());
// @ts-expect-error: no shape
fluent(canvas).$add(new fabric.Shadow({}));
// @ts-expect-error: a point's `add` is a sum
fluent(new fabric.Point()).$addTo(new fabric.Point());
