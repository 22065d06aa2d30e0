import { describe } from "vitest";
import { testCases } from "./table.js";

describe("from fluent() chains", () => {
  testCases(
    {
      "a declared chain keeps its variable and its comments": {
        given: `
          const scene = new Item();
          const a = fluent(new Item("a")) // new
            // its size
            .size(2)

            .setPosition(/* x */ 1, 2)
            .whenReady(() => {
              log(1);
            })
            .$addTo(scene) // last
            .$value;`,
        becomes: `
          const scene = new Item();
          const a = new Item("a"); // new
          // its size
          a.size = 2;

          a.position.set(/* x */ 1, 2);
          a.on("ready", () => {
            log(1);
          });
          scene.add(a); // last`,
      },
      "a returned chain gets a variable": {
        given: `function make() {\n  return fluent(new Item()).size(2).$value;\n}\nlog(make());`,
        becomes: `function make() {\n  const item = new Item();\n  item.size = 2;\n  return item;\n}\nlog(make());`,
      },
      "an arrow function gets a block": {
        given: `const make = () => fluent(new Item()).size(2).$value;\n[make()].forEach((a) => fluent(a).doShow());`,
        becomes: `const make = () => {\n  const item = new Item();\n  item.size = 2;\n  return item;\n};\n[make()].forEach((a) => {\n  a.show();\n});`,
      },
      "arguments move before their statement, in order": {
        given: `log(fluent(new Item("a")).doShow().$value, { b: fluent(new Item("b")).doShow().$value });`,
        becomes: `const item = new Item("a");\nitem.show();\nconst item2 = new Item("b");\nitem2.show();\nlog(item, { b: item2 });`,
      },
      "a chain that cannot move runs in a function": {
        given: `log(log(1), fluent(new Item()).doShow().$value);`,
        becomes: `log(log(1), (() => {\n  const item = new Item();\n  item.show();\n  return item;\n})());`,
      },
      "a set's size is read before the chain adds to it": {
        given: `const s = new Set<number>();\nlog(s.size, fluent(s).$add(1).$value.size);`,
        becomes: `const s = new Set<number>();\nlog(s.size, (() => {\n  s.add(1);\n  return s;\n})().size);`,
      },
      "objects are made in the same order": {
        given: `log(new Item(), fluent(new Item()).size(2).$value);`,
        becomes: `log(new Item(), (() => {\n  const item = new Item();\n  item.size = 2;\n  return item;\n})());`,
      },
      "nested chains": {
        given: `const a = fluent(new Item()).$add(fluent(new Item()).size(2)).$value;`,
        becomes: `const a = new Item();\nconst item = new Item();\nitem.size = 2;\na.add(item);`,
      },
      "a body without braces": {
        given: `const a = new Item();\nif (a.visible) fluent(a).size(2).doShow();\nelse fluent(a).doShow();`,
        becomes: `const a = new Item();\nif (a.visible) {\n  a.size = 2;\n  a.show();\n}\nelse a.show();`,
      },
      "an optional chain": {
        given: `const list = [new Item()];\nfluent(list.at(1))?.size(2).doShow();`,
        becomes: `const list = [new Item()];\nconst item = list.at(1);\nif (item != null) {\n  item.size = 2;\n  item.show();\n}`,
      },
      "an argument that replaces an object on the path runs first": {
        given: `const a = new Item(), swap = () => (a.reset(), "red");\nfluent(a).materialColor(swap());\nlog(a);`,
        becomes: `const a = new Item(), swap = () => (a.reset(), "red");\nconst value = swap();\na.material.color = value;\nlog(a);`,
      },
      "a variable that a handler replaces is read once": {
        given: `let a = new Item();\na.on("change", () => { a = new Item(); });\nfluent(a).doTouch().size(2);\nlog(a);`,
        becomes: `let a = new Item();\na.on("change", () => { a = new Item(); });\nconst item = a;\nitem.touch();\nitem.size = 2;\nlog(a);`,
      },
      "a step reads the variable's old value": {
        given: `let a = new Item("old");\na = fluent(new Item()).name(a.name).$value;\nlog(a);`,
        becomes: `let a = new Item("old");\nconst item = new Item();\nitem.name = a.name;\na = item;\nlog(a);`,
      },
      "a variable whose type is too wide": {
        given: `const a: object = fluent(new Item()).size(2).$value;`,
        becomes: `const item = new Item();\nitem.size = 2;\nconst a: object = item;`,
      },
      "$set, $in and $call": {
        given: `const a = new Item();\nfluent(a).$set({ size: 2, name: "a" }).$in("material", { gloss: 1, opacity: 0 }).$call("area");\nlog(a);`,
        becomes: `const a = new Item();\na.size = 2;\na.name = "a";\na.material.gloss = 1;\na.material.opacity = 0;\na.area();\nlog(a);`,
      },
      "$set has all of its values before it assigns": {
        given: `const v = new Vec().set(1, 2);\nfluent(v).$set({ x: v.y, y: v.x });\nlog(v);`,
        becomes: `const v = new Vec().set(1, 2);\nconst x = v.y;\nconst y = v.x;\nv.x = x;\nv.y = y;\nlog(v);`,
      },
      pieces: {
        given: `
          const a = new Item(), name = [""].at(0);
          fluent(a)
            .$if(a.visible, (c) => c.size(2), (c) => c.size(3).doShow())
            .$ifDefined(name, (c, text) => c.name(text))
            .$each([4, 5], (c, size, index) => c.size(size + index).doShow())
            .$in("position", (p) => p.x(1))
            .$use((c) => { const n = 6; c.size(n); })
            .$tap((o) => log(o))
            .$tap(log);`,
        becomes: `
          const a = new Item(), name = [""].at(0);
          if (a.visible) {
            a.size = 2;
          } else {
            a.size = 3;
            a.show();
          }
          if (name != null) {
            a.name = name;
          }
          for (const [index, size] of [4, 5].entries()) {
            a.size = size + index;
            a.show();
          }
          const position = a.position;
          position.x = 1;
          {
            const n = 6; a.size = n;
          }
          log(a);
          log(a);`,
      },
      collections: {
        given: `
          const a = new Item(), list: Item[] = [], set = new Set<Item>(), map = new Map<string, Item>();
          fluent(a).$addTo(list).$addTo(set).$pushIn(list).$setIn("a", map).$removeFrom(list).$removeFrom((o) => o.name, map);
          log(list, fluent(a).$isIn(set), fluent(a).$indexIn(list));`,
        becomes: `
          const a = new Item(), list: Item[] = [], set = new Set<Item>(), map = new Map<string, Item>();
          list.push(a);
          set.add(a);
          list.push(a);
          map.set("a", a);
          const index = list.indexOf(a);
          if (index >= 0) list.splice(index, 1);
          map.delete(a.name);
          log(list, set.has(a), list.indexOf(a));`,
      },
      $map: {
        given: `const a = new Item();\nconst v = fluent(a).size(2).$map((o) => o.position).x(1).$value;\nlog(v);`,
        becomes: `const a = new Item();\na.size = 2;\nconst v = a.position;\nv.x = 1;\nlog(v);`,
      },
      "a setter route": {
        given: `const w = routed(new Watched()).width(2).$set({ height: 3 }).$value;\nlog(w);`,
        becomes: `const w = new Watched();\nw.put("width", 2);\nw.put("height", 3);\nlog(w);`,
      },
      "code without semicolons": {
        given: `const a = new Item()\nconst list: Item[] = []\nfluent(a).size(2).$addTo(a.visible ? list : list)\n;[1].forEach(log)`,
        becomes: `const a = new Item()\nconst list: Item[] = []\na.size = 2\n;(a.visible ? list : list).push(a)\n;[1].forEach(log)`,
      },
      "a stored chain": { given: `const c = fluent(new Item()).size(2);\nc.doShow();`, left: "chain-escapes" },
      "a piece by name": {
        given: `const big = (c: { size(n: number): unknown }) => c.size(9);\nfluent(new Item()).$use(big);`,
        left: "piece",
      },
      "once, which the library lacks": {
        given: `fluent(new Item()).whenChange(() => {}, { once: true });`,
        left: "event-options",
      },
      "a verb that checks its arguments": { given: `fluent(new Item()).$insertIn(0, [] as Item[]);`, left: "verb" },
      "a function that its key names": {
        given: `log(fluent(new Item()).$set({ onTick: () => {} }).$value);`,
        left: "function-name",
      },
      "an optional result": { given: `log(fluent([new Item()].at(1))?.size(2).$value);`, left: "optional" },
      "an await that cannot move": {
        given: `export async function f() { log(log(1), fluent(new Item()).size(await 2).$value); }`,
        left: "suspends",
      },
      "a narrowing that later code would contradict": {
        given: `const a = new Item();\nfluent(a).visible(true);\nlog(a.visible === false);`,
        left: "type-error",
      },
      "a directive": { given: `// @ts-expect-error\nfluent(new Item()).size("2").doShow();`, left: "comment" },
      "another function called fluent": {
        given: `{\n  const fluent = (a: Item) => ({ size: (n: number) => log(a, n) });\n  fluent(new Item()).size(2);\n}`,
      },
    },
    {
      with: [],
      imports: 'import { fluent } from "../chains/index.js";\nimport { fluent as routed } from "../routed/index.js";\n',
    },
  );
});

describe("from extension methods", () => {
  testCases(
    {
      "a declared chain": {
        given: `const p = new Item();\nconst a = new Item().withSize(2).setPosition(1, 2).$addTo(p);`,
        becomes: `const p = new Item();\nconst a = new Item();\na.size = 2;\na.position.set(1, 2);\np.add(a);`,
      },
      "the object's own method in between": {
        given: `const v = new Vec().withX(1).set(2, 3).withY(4);\nlog(v);`,
        becomes: `const vec = new Vec();\nvec.x = 1;\nconst v = vec.set(2, 3);\nv.y = 4;\nlog(v);`,
      },
      "a piece gets the object": {
        given: `const big = (a: Item) => a.show();\nconst a = new Item();\na.$use(big).$if(true, (o) => o.withSize(2));`,
        becomes: `const big = (a: Item) => a.show();\nconst a = new Item();\nbig(a);\nif (true) {\n  a.size = 2;\n}`,
      },
      "an optional chain": {
        given: `const a = [new Item()].at(0);\na?.withSize(2).doShow();`,
        becomes: `const a = [new Item()].at(0);\nif (a != null) {\n  a.size = 2;\n  a.show();\n}`,
      },
      "an own method with a step's name": { given: `const o = { withSize: log };\no.withSize(2);` },
      "an overridden method": {
        given: `class Big extends Watched { withWidth(n: number) { return super.withWidth(n * 2); } }\nconst w: Watched = new Big();\nlog(w.withWidth(2));`,
        left: "overridden",
      },
      "an untyped object": { given: `const a: any = new Item();\na.withSize(2);`, left: "untyped" },
    },
    { with: [], imports: 'import "../chains/extend.js";\n' },
  );
});
