// Compiled, never run. Each rejected call stands under a similar one that is accepted.
import { type Chain, fluent } from "fluent-extensions";
import type { Verbs } from "fluent-extensions/extend";
import type { Same } from "fluent-extensions/runtime";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

interface Lens {
  readonly maker: string;
  zoom: number;
  mode: "auto" | "manual";
  onFocus: ((distance: number) => void) | null;
}
interface Camera {
  lens: Lens;
  spare?: Lens;
  rented: Lens | null;
}
declare const mark: unique symbol;
enum Slot {
  Front = "front",
}
declare class Studio {
  name: string;
  readonly camera: Camera;
  backup?: Camera | null;
  shelf: Camera[];
  pair: [Camera, Lens];
  slots: Record<Slot, Camera>;
  byOwner: Record<string, Camera>;
  notes: any;
  unknowns: Record<string, unknown>;
  next: Studio;
  [mark]: Lens;
}
declare const studio: Studio;

typeOf(fluent(studio).$in("camera.lens", { zoom: 2, mode: "auto" }).$value).is<Studio>(true);
fluent(studio).$in("camera.lens", (lens) => typeOf(lens.$value).is<Lens>(true));
fluent(studio).$in("camera", { rented: null });
fluent(studio).$in("next.next.next.next.next.next.next.next.next.next.next.next.camera.lens", { zoom: 1 });
fluent(studio).$in("camera.lens", { onFocus: (distance) => typeOf(distance).is<number>(true) });
fluent(studio.camera.lens).$set({ onFocus: (distance) => typeOf(distance).is<number>(true) });
// @ts-expect-error
fluent(studio).$in("camera.lense", { zoom: 2 });
// @ts-expect-error
fluent(studio).$in("camra.lens", () => {});
// @ts-expect-error
fluent(studio).$in("camera.", {});
// @ts-expect-error
fluent(studio).$in("camera.lens", { zom: 2 });
// @ts-expect-error
fluent(studio).$in("camera.lens", { maker: "a" });
// @ts-expect-error
fluent(studio).$in("camera.lens", { mode: "off" });
// @ts-expect-error
fluent(studio).$in("camera.lens", { zoom: undefined });
// @ts-expect-error
fluent(studio).$in("camera.lens", 2);
// @ts-expect-error
fluent(studio).$in("camera.lens", undefined);
// @ts-expect-error
fluent(studio).$in(studio.name, {});

// What is no fresh object literal is checked too.
const settings = { zoom: 2 };
const misspelt = { zoom: 2, mood: "auto" };
declare const anything: any;
declare const some: { zoom?: number; maker?: never };
fluent(studio).$in("camera.lens", settings).$in("camera.lens", anything).$in("camera.lens", { zoom: anything });
fluent(studio.camera.lens).$set(anything).$set(some);
// @ts-expect-error
fluent(studio).$in("camera.lens", misspelt);
// @ts-expect-error
fluent(studio).$in("camera.lens", { maker: anything });
// @ts-expect-error
fluent(studio.camera.lens).$set(misspelt as Partial<typeof misspelt>);

const zoomed = (lens: Chain<Lens>) => lens.$set({ zoom: 2 });
fluent(studio).$in("camera.lens", zoomed);
// @ts-expect-error
fluent(studio).$in("next.camera", zoomed);
// @ts-expect-error
fluent(studio).$in("camera", zoomed);

// Selectors, numbers and symbols take values too.
fluent(studio).$in((s) => s.shelf[0]?.lens, { zoom: 2, mode: "auto", onFocus: (distance) => distance.toFixed() });
fluent(studio).$in(mark, { zoom: 2 });
fluent(studio.shelf).$in(0, { rented: null });
// @ts-expect-error
fluent(studio).$in((s) => s.camera.lens, { zom: 2 });
// @ts-expect-error
fluent(studio).$in(mark, { zom: 2 });

// Links that may be missing, items, and enum members.
fluent(studio).$in("backup.spare", (lens) => typeOf(lens.$value).is<Lens>(true));
fluent(studio).$in("backup.rented", { zoom: 2 }).$in("shelf.0.lens", { zoom: 2 }).$in("slots.front.lens", { zoom: 2 });
fluent(studio).$in("pair.1", (lens) => typeOf(lens.$value).is<Lens>(true));
fluent(studio).$in(`shelf.${studio.shelf.length - 1}.lens`, { zoom: 2 });
// @ts-expect-error
fluent(studio).$in("shelf.first.lens", { zoom: 2 });
// @ts-expect-error
fluent(studio).$in("pair.0", { zoom: 2 });

// Index signatures and `any` are passed through, and `unknown` is not.
fluent(studio).$in("byOwner.ann", { rented: null }).$in("byOwner.ann.lens", { zoom: 2 }).$in("unknowns", { a: 1 });
fluent(studio.byOwner).$in("ann.lens", (lens) => typeOf(lens.$value).is<Lens>(true));
fluent(studio).$in("notes", { a: 1 }).$in("notes.a.b", { c: 1 });
fluent(studio).$in("notes.a.b", (b) => typeOf(b.$value).is<any>(true));
fluent(anything).$in("a.b", { c: 1 });
// @ts-expect-error
fluent(studio).$in("byOwner.ann.lens", { zom: 2 });
// @ts-expect-error
fluent(studio).$in("byOwner.ann.lense", () => {});
// @ts-expect-error
fluent(studio).$in("unknowns.a", { b: 1 });
// @ts-expect-error
fluent(studio).$in("notes.__proto__", { a: 1 });
// @ts-expect-error
fluent(studio).$in("notes.constructor.prototype", () => {});

// A key with a dot in it wins, at any level.
declare const dotted: { "a.b": Camera; a: { b: Lens; "c.d"?: Lens } };
fluent(dotted).$in("a.b", (camera) => typeOf(camera.$value).is<Camera>(true));
fluent(dotted).$in("a.b", { rented: null }).$in("a.b.lens", { zoom: 2 }).$in("a.c.d", { zoom: 2 });
// @ts-expect-error
fluent(dotted).$in("a.b", { zoom: 2 });
fluent(studio.byOwner).$in("example.com", (camera) => typeOf(camera.$value).is<Camera>(true));
fluent(studio.byOwner).$in("example.com", { rented: null });
fluent(studio.byOwner).$in("ann", (camera) => typeOf(camera.$value).is<Camera>(true));
fluent(studio.byOwner).$in(studio.name, (camera) => typeOf(camera.$value).is<Camera>(true));
declare const grid: Record<string, Record<string, Lens>>;
fluent(grid).$in("a.b", (lens) => lens.$set({ zoom: 2 }));
fluent(grid).$in("example.com", (row) => row.$set({ b: studio.camera.lens }));

// A union has the paths that all its members have, and a union of paths has to hold for each.
declare const either: Studio | { camera: { lens: Lens; strap: { long: boolean } } };
declare const mixed: { part: Camera | { lens: Lens } };
fluent(either).$in("camera.lens", { zoom: 2 });
fluent(mixed).$in("part.lens", { zoom: 2 });
fluent(studio).$in(studio.name ? "camera.lens" : "backup.spare", { zoom: 2 });
// @ts-expect-error
fluent(either).$in("camera.strap", { long: true });
// @ts-expect-error
fluent(mixed).$in("part.spare", { zoom: 2 });
// @ts-expect-error
fluent(studio).$in(studio.name ? "camera.lens" : "backup.sparr", { zoom: 2 });
// @ts-expect-error
fluent(studio).$in(studio.name ? "camera.lens" : "next.camera", { zoom: 2 });

export function generic<T extends Studio, Key extends keyof T>(item: T, key: Key): T {
  fluent(item).$in(key, (inner) => inner.$value satisfies T[Key]);
  fluent(item).$in("camera", (camera) => camera.$value satisfies T["camera"]);
  fluent(item).$in("camera.lens", (lens) => lens.$set({ zoom: lens.$value.zoom + 1 }));
  fluent(item).$in((each) => each.camera.lens, { zoom: 2 });
  // @ts-expect-error
  fluent(item).$in("camera.lense", { zoom: 2 });
  // @ts-expect-error
  fluent(item).$in("camera.lens", { zom: 2 });
  // @ts-expect-error
  fluent(item).$in("camera.lens", { maker: "a" });
  return fluent(item).$in("camera.lens", { zoom: 2 }).$in("camera", { rented: null }).$value;
}

export function genericLink<C extends Camera>(kit: { inner: { camera: C } }) {
  fluent(kit).$in("inner.camera.lens", { zoom: 2 }).$in("inner.camera", { rented: null });
  fluent(kit).$in("inner.camera.lens", (lens) => lens.$set({ zoom: lens.$value.zoom + 1 }));
  // @ts-expect-error
  fluent(kit).$in("inner.camera.lense", () => {});
  // @ts-expect-error
  fluent(kit).$in("inner.camera.lens", { zoom: "2" });
}

export class Loft extends Studio {
  own = { size: { width: 0 } };

  reset(title?: string): this {
    // @ts-expect-error
    fluent(this).$in("own.size", { width: "0" });
    return fluent(this)
      .$in("own.size", { width: 0 })
      .$in("backup.lens", (lens) => lens.$set({ mode: "auto" }))
      .$ifDefined(title, (c, name) => c.$set({ name })).$value;
  }
}

// Explicit type arguments name a key, and then the nested type.
fluent(studio).$in<"camera">("camera", (camera) => typeOf(camera.$value).is<Camera>(true));
fluent(studio).$in<"notes", Lens>("notes", (lens) => typeOf(lens.$value).is<Lens>(true));
fluent(studio).$in<never, Lens>((s) => s.camera.lens, zoomed);
fluent(studio).$in<keyof Studio>("camera", () => {});
fluent(dotted).$in<"a.b">("a.b", (camera) => typeOf(camera.$value).is<Camera>(true));

declare const count: 0 | 1 | null | undefined;
fluent(studio).$ifDefined(count, (c, value) => [typeOf(c.$value).is<Studio>(true), typeOf(value).is<0 | 1>(true)]);
fluent(studio).$ifDefined(count, (c: Chain<Studio>) => c);
// @ts-expect-error
fluent(studio).$ifDefined(count, (c, name: string) => c.$set({ name }));

// The same as extension methods, where `withStyle` tells what `style` can be assigned.
interface Panel extends Verbs {
  studio: Studio;
  inner: Panel;
  style: { color: string };
  withStyle(value: string): this;
}
declare const panel: Panel;
typeOf(panel.$in("studio.camera.lens", { zoom: 2 }).$in("inner.inner", { style: "color: red" })).is<Panel>(true);
panel.$in("studio.backup.spare", (lens) => typeOf(lens).is<Lens>(true)).$in((p) => p.style, { color: "red" });
panel.$in<Panel, "studio">("studio", (inner) => typeOf(inner).is<Studio>(true));
panel.$ifDefined(count, (p, value) => [typeOf(p).is<Panel>(true), typeOf(value).is<0 | 1>(true)]);
// @ts-expect-error
panel.$in("studio.camra", { rented: null });
// @ts-expect-error
panel.$in("studio.camera.lens", { maker: "a" });
// @ts-expect-error
panel.$in("inner", { style: 1 });
// @ts-expect-error
panel.$in("studio.camera", (lens: Lens) => lens);

export function genericPanel<P extends Panel>(item: P): P {
  // @ts-expect-error
  item.$in("studio.camera.lens", { zom: 2 });
  return item.$in("studio.camera.lens", { zoom: 2 }).$in("studio.camera", (camera) => camera.lens.zoom++);
}

// A subclass's chain passes for that of its base, also where the two are interfaces of their own, as generated ones are.
interface Sign extends Verbs {
  frame: { width: number };
  turn(): this;
}
interface Billboard extends Sign {
  frame: { width: number; lit: boolean };
  poster: Studio;
}
interface SignChain<Self = Sign> extends Chain<Self> {
  doTurn(): this;
}
interface BillboardChain<Self = Billboard> extends SignChain<Self> {
  poster(value: Studio): this;
}
declare const billboard: BillboardChain;
billboard.$use((sign: SignChain) => sign.doTurn()).$use((sign: Chain<Sign>) => sign);
// @ts-expect-error
billboard.$use((other: SignChain<Panel>) => other);
