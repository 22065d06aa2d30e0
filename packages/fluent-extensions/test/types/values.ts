// Compiled, never run. law.test.ts compares `$set` and `$in` with their statements at random; these are the other
// forms.
import { fluent } from "fluent-extensions";
import type { Verbs } from "fluent-extensions/extend";
import type { Same, Write, WriteIn } from "fluent-extensions/runtime";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

interface Box extends Verbs {
  readonly id: symbol;
  width: number;
  height: number;
  fit: "cover" | "contain";
}
declare const box: Box;
declare const side: "width" | "height";

// A computed key can stand beside named ones, and its value has to suit some property.
fluent(box).$set({ [side]: 1, fit: "cover" });
box.$set({ [side]: 1, fit: "cover" });
// @ts-expect-error
fluent(box).$set({ [side]: true });
// @ts-expect-error
fluent(box).$set({ [side]: 1, fti: "cover" });
// @ts-expect-error
fluent(box as Readonly<Box>).$set({ [side]: 1 });
// @ts-expect-error
fluent(["a"]).$set({ [box.width]: 1 });

export function setOnBox<Key extends keyof Box>(key: Key, value: Box[Key]) {
  fluent(box).$set({ [key]: value });
  box.$set({ [key]: value });
}

export function setOnAny<T extends object, Key extends keyof T>(object: T, key: Key, value: T[Key]) {
  fluent(object).$set({ [key]: value });
  // @ts-expect-error
  fluent(object).$set({ [key]: 1 });
}

export function setOnRecord<Key extends string, V>(record: Record<Key, V>, key: Key, value: V) {
  fluent(record).$set({ [key]: value });
  // @ts-expect-error
  fluent(record).$set({ [key]: 1 });
}

export function setInEntry<T extends Record<Key, Box>, Key extends keyof T>(boxes: T, key: Key) {
  fluent(boxes).$in(key, (entry) => entry.$value.width);
}

export function setInValue<T extends Record<string, Box>, Key extends keyof T>(boxes: T, key: Key) {
  fluent(boxes).$in(key, { width: 1 });
  // @ts-expect-error
  fluent(boxes).$in(key, { width: "1" });
}

export class Cell<V extends { size: number }> {
  held?: V;
  history: V[] = [];

  hold(held: V, other: { size: number }): this {
    // @ts-expect-error
    fluent(this).$set({ held: other });
    fluent(held).$set({ size: held.size });
    return fluent(this)
      .$set({ held, history: [held] })
      .$in("history", { 0: held }).$value;
  }
}

// A piece gets the item that the index names, and there is none past a tuple's end.
type Id = string & { readonly brand: "id" };
declare const id: Id;
declare const table: { rows: [Date, ...Box[]]; pair: [Date, Box]; byId: Record<Id, Box> };
fluent(table).$in("rows.2", (row) => typeOf(row.$value).is<Box>(true));
fluent(table.pair).$in(1, (item) => typeOf(item.$value).is<Box>(true));
fluent(table.byId).$in(id, (item) => typeOf(item.$value).is<Box>(true));
fluent(table).$in(`pair.${box.width}`, (item) => typeOf(item.$value).is<Date | Box>(true));
// @ts-expect-error
fluent(table).$in("pair.2", () => {});
// @ts-expect-error
fluent(table.pair).$in(2, () => {});

// A function that is assigned by a generated step has the object as its `this`.
interface Sprite {
  name: string;
  onDraw(frame: number): void;
  onLoad?: (() => string) | null;
  onPick: <Item>(item: Item) => Item;
  label: { text: string; onEdit(text: string): void };
}
declare function onDraw(value: Write<Sprite, "onDraw">): void;
declare function onLoad(value: Write<Sprite, "onLoad">): void;
declare function onPick(value: Write<Sprite, "onPick">): void;
declare function labelOnEdit(value: WriteIn<Sprite, "label", "onEdit">): void;
onDraw(function (frame) {
  typeOf(this).is<Sprite>(true);
  typeOf(frame).is<number>(true);
});
onLoad(function () {
  return this.name;
});
labelOnEdit(function (text) {
  this.text = text;
});
onPick((item) => item);
// The assignment takes a function with any `this`, and a method's parameter may be narrower.
onDraw(function (this: Date) {});
onDraw((frame: 1) => frame);
// @ts-expect-error
onDraw((frame: string) => frame);
// @ts-expect-error
onLoad(() => 1);

export function genericHook<S extends Sprite>(step: (value: Write<S, "onDraw">) => void) {
  step(function (frame) {
    this.name = frame.toFixed();
  });
}

// A function type that declares its own `this` keeps it, even if that is `unknown`.
interface Guard {
  allows: (this: unknown, key: string) => boolean;
}
declare function allows(value: Write<Guard, "allows">): void;
allows(function (key) {
  typeOf(this).is<unknown>(true);
  return key === "";
});
// @ts-expect-error
allows(function (this: Guard) {
  return true;
});
