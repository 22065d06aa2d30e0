// Compiled, never run. Each rejected call stands under a similar one that is accepted.
import { type Chain, fluent } from "fluent-extensions";
import type { Same } from "fluent-extensions/runtime";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare class Shape {
  readonly id: number;
  get area(): number;
  name: string;
  mode: "fill" | "stroke";
  size: { width: number };
  parent: Shape | null;
  protected secret: string;
  move(x: number, y?: number): void;
  scale(by: number): this;
  scale(x: number, y: number, unit: "px"): this;
}
declare class Circle extends Shape {
  radius: number;
}
declare const shape: Shape;
declare const circle: Circle;
declare const maybe: Shape | null;

typeOf(
  fluent(circle)
    .$set({ radius: 1 })
    .$tap((c) => c.radius).$value,
).is<Circle>(true);
typeOf(fluent(maybe)?.$value).is<Shape | undefined>(true);
// @ts-expect-error
fluent(maybe).$set({ name: "a" });
// @ts-expect-error
fluent(shape).$value = shape;

typeOf(fluent(shape).$map((s) => s.name).$value).is<string>(true);
typeOf(fluent(shape).$map((s) => s.parent)?.$value).is<Shape | undefined>(true);
// @ts-expect-error
typeOf(fluent(shape).$map((s) => s.parent).$value);

const named = (chain: Chain<Shape>) => chain.$set({ name: "a" });
const round = (chain: Chain<Circle>) => chain.$set({ radius: 1 });
typeOf(fluent(circle).$use(named).$if(true, round, named).$value).is<Circle>(true);
// @ts-expect-error
fluent(shape).$use(round);
fluent(shape).$each(new Set(["a"]), (c, name, index) => c.$set({ name }).$call("move", index));
// @ts-expect-error
fluent(shape).$each([1], (c, name) => c.$set({ name }));

fluent(shape).$in("size", (size) => size.$set({ width: 1 }));
fluent(shape).$in("parent", (parent) => typeOf(parent.$value).is<Shape>(true));
fluent(shape).$in(
  (s) => s.parent?.size,
  (size) => size.$set({ width: 1 }),
);
// @ts-expect-error
fluent(shape).$in("sise", () => {});
// @ts-expect-error
fluent(shape).$in("size", (size) => size.$set({ name: "a" }));

fluent(shape).$set({ name: "a", mode: "fill", parent: null });
// @ts-expect-error
fluent(shape).$set({ mode: "dots" });
// @ts-expect-error
fluent(shape).$set({ id: 1 });
// @ts-expect-error
fluent(shape).$set({ area: 1 });
// @ts-expect-error
fluent(shape).$set({ secret: "a" });
// @ts-expect-error
fluent(shape).$set({ radius: 1 });

fluent(shape).$call("move", 1).$call("scale", 2).$call("scale", 1, 2, "px");
// @ts-expect-error
fluent(shape).$call("scale", 1, 2);
// @ts-expect-error
fluent(shape).$call("move", "1");
// @ts-expect-error
fluent(shape).$call("name");

declare const shapes: Shape[];
declare const circles: Circle[];
declare const frozen: readonly Shape[];
declare const byName: Map<string, Shape>;

fluent(shapes).$add(circle, fluent(circle));
fluent(circle).$addTo(shapes).$addTo(fluent(shapes)).$removeFrom(new Set<Shape>()).$insertIn(0, shapes);
typeOf(fluent(circle).$pushIn(shapes).$indexIn(shapes)).is<number>(true);
typeOf(fluent(circle).$isIn(shapes)).is<boolean>(true);
// @ts-expect-error
fluent(circles).$add(shape);
// @ts-expect-error
fluent(shape).$add(circle);
// @ts-expect-error
fluent(shape).$addTo(circles);
// @ts-expect-error
fluent(shape).$addTo(fluent(circles));
// @ts-expect-error
fluent(shape).$addTo(new Set<Circle>());
// @ts-expect-error
fluent(shape).$addTo(frozen);
// @ts-expect-error
fluent(shape).$addTo(circle);
// @ts-expect-error
fluent(shape).$setInAt(0, circles);
// @ts-expect-error
fluent(shape).$enqueueIn(new Set<Shape>());

fluent(circle)
  .$addTo("a", byName)
  .$addTo((c) => c.name, byName)
  .$setIn("a", byName)
  .$removeFrom((c) => c.name, byName);
typeOf(fluent("a").$removeKeyFrom(byName).$isKeyIn(byName)).is<boolean>(true);
// @ts-expect-error
fluent(circle).$addTo(1, byName);
// @ts-expect-error
fluent(circle).$addTo((c) => c.id, byName);
// @ts-expect-error
fluent(shape).$setIn("a", new Map<string, Circle>());
// @ts-expect-error
fluent(1).$isKeyIn(byName);

// A lookup changes nothing, so a read-only collection will do, as it does for `includes`, `indexOf` and `has`.
fluent(circle).$isIn(frozen);
fluent(circle).$indexIn(frozen);
fluent(circle).$isIn(new Set<Shape>() as ReadonlySet<Shape>);
fluent("a").$isKeyIn(byName as ReadonlyMap<string, Shape>);
fluent(circle).$isIn((c) => c.name, byName as ReadonlyMap<string, Shape>);

export function generic<T extends Shape>(item: T, list: T[]): T {
  // @ts-expect-error
  fluent(item).$set({ name: 1 });
  // @ts-expect-error
  fluent(item).$set({ id: 1 });
  // @ts-expect-error
  fluent(item).$set({ nmae: "a" });
  fluent(item).$in("size", (size) => size.$set({ width: 1 }));
  fluent(list).$add(item);
  return fluent(item).$set({ name: "a" }).$call("move", 1).$addTo(list).$addTo(shapes).$value;
}

export class Label extends Shape {
  text = "";

  reset(): this {
    // @ts-expect-error
    fluent(this).$call("move", "1");
    fluent(this).$in("size", (size) => size.$set({ width: 0 }));
    return fluent(this).$set({ text: "", name: "" }).$call("move", 0).$value;
  }
}

declare const either: Circle | Label;
typeOf(fluent(either).$set({ name: "a" }).$call("move", 1).$value).is<Circle | Label>(true);
// @ts-expect-error
fluent(either).$set({ name: 1 });
// @ts-expect-error
fluent(either).$set({ radius: 1 });
// @ts-expect-error
fluent(either).$call("reset");
// @ts-expect-error
fluent(either).$addTo(circles);

// @ts-expect-error a key that is given needs a value
fluent({ name: "a" }).$set({ name: undefined });
fluent({ name: "a" } as { name: string | undefined }).$set({ name: undefined });
