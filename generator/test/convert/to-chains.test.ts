import { describe } from "vitest";
import { EXTEND, FLUENT } from "./project.js";
import { testCases } from "./table.js";

describe("to fluent() chains", () => {
  testCases(
    {
      "the creation and a following add join the chain": {
        given: `
          const scene = new Item();
          const a = new Item("a");
          a.size = 2;
          a.position.y = 3;
          a.position.set(1, 2);
          a.on("change", () => log(1));
          a.show();
          scene.add(a);`,
        becomes: `
          const scene = new Item();
          const a = fluent(new Item("a"))
            .size(2)
            .positionY(3)
            .setPosition(1, 2)
            .whenChange(() => log(1))
            .doShow()
            .$addTo(scene).$value;`,
      },
      "a run that gets no shorter stays": {
        given: `const a = new Item();\na.size = 2;\na.name = "a";`,
        left: "not-shorter",
      },
      "an object without a creation": {
        given: `
          export function place(a: Item) {
            a.position.set(1, 2);
            a.position.y = 3;
            a.show();
          }`,
        becomes: `
          export function place(a: Item) {
            fluent(a)
              .setPosition(1, 2)
              .positionY(3)
              .doShow();
          }`,
      },
      "a name that is taken": {
        given: `const fluent = new Item(); fluent.position.set(1, 2); fluent.show(); fluent.touch();`,
        becomes: `const fluent = fluent2(new Item()).setPosition(1, 2).doShow().doTouch().$value;`,
      },
      "a class of the project that only looks like the library's": {
        given: `
          class Mine { size = 0; position = new Vec(); show() {} }
          const a = new Mine();
          a.show();
          a.size = 1;
          a.show();
          a.show();
          a.show();`,
      },
    },
    { with: [FLUENT] },
  );
});

describe("with a setter route", () => {
  const given = `const w = new Watched();\nw.width = 1;\nw.height = 2;\nlog(w);`;
  testCases(
    { "an assignment is not the step that calls the route": { given, left: "setter-route" } },
    { with: ["routed/index.js"], minSteps: 1 },
  );
});

describe("with two modules and --min-steps 1", () => {
  testCases(
    {
      "a class without the marker is assigned to": {
        given: `const v = new Vec();\nv.x = 1;\nlog(v);`,
        becomes: `const v = fluent(new Vec())\n  .x(1).$value;\nlog(v);`,
      },
      "each object takes the first module that has its steps": {
        given: `const v = new Vec(); v.x = 1;\nconst a = new Item(); a.size = 2;`,
        becomes: `const v = fluent(new Vec()).x(1).$value;\nconst a = fluent2(new Item()).size(2).$value;`,
      },
    },
    { with: ["routed/index.js", FLUENT], minSteps: 1 },
  );
});

describe("to extension methods", () => {
  testCases(
    {
      "nested assignments without a step are merged": {
        given: `const a = new Item();\na.size = 2;\na.material.opacity = 0.5;\na.material.gloss = Math.PI;\nlog(a);`,
        becomes: `const a = new Item()\n  .withSize(2)\n  .$in("material", { opacity: 0.5, gloss: Math.PI });\nlog(a);`,
      },
      "a value that depends on the assignment before it is not merged": {
        given: `const a = new Item(), m = a.material;\na.material.opacity = 0.5;\na.material.gloss = m.opacity;\nlog(a);`,
        becomes: `const a = new Item(), m = a.material;\na.material\n  .withOpacity(0.5)\n  .withGloss(m.opacity);\nlog(a);`,
      },
      "a statement without a step ends the run, and there is no $tap": {
        given: `const a = new Item(); a.size = 2; a.show(); a.area(); a.size += 1; a.show(); a.touch(); a.show();`,
        becomes: `const a = new Item().withSize(2).doShow(); a.area(); a.size += 1; a.doShow().doTouch().doShow();`,
        left: "no-step",
      },
      "a result that is used ends the run": {
        given: `const a = new Item();\na.size = 2;\nconst v = a.position.set(1, 2);\na.show();\nlog(v);`,
      },
      "comments and blank lines stay with their statements": {
        given: `
          // the item
          const a = new Item(); // new
          // its size
          a.size = 2; /* two */

          a.material.opacity = 0; // clear
          // dull
          a.material.gloss = 0;
          a.position.set(/* x */ 1, 2); // last`,
        becomes: `
          // the item
          const a = new Item() // new
            // its size
            .withSize(2) /* two */

            .$in("material", {
              opacity: 0, // clear
              // dull
              gloss: 0,
            })
            .setPosition(/* x */ 1, 2); // last`,
      },
      "a comment that has no place": {
        given: `const a = new Item();\na.size = /* px */ 2;\na.show();`,
        left: "comment",
      },
      "a directive keeps its line": {
        given: `const a = new Item();\n// @ts-expect-error\na.size = "2";\na.show(); // eslint-disable-line\na.show();`,
        left: "comment",
      },
      "a pure creation does not make the steps pure": {
        given: `const a = /* @__PURE__ */ new Item(); a.show(); a.show();`,
        becomes: `const a = /* @__PURE__ */ new Item(); a.doShow().doShow();`,
      },
      "handlers are indented and converted, and templates are not": {
        given: `
          const b = new Item();
          const a = new Item();
          a.name = \`one
          two\`;
          a.on("ready", () => {
            b.show();
            b.touch();
          });
          log(a);`,
        becomes: `
          const b = new Item();
          const a = new Item()
            .withName(\`one
          two\`)
            .whenReady(() => {
              b
                .doShow()
                .doTouch();
            });
          log(a);`,
      },
      "code without semicolons": {
        given: `const a = new Item\na.size = 2\na.show()\n;[1].forEach(log)\nlog(a)\nlog(a)`,
        becomes: `const a = (new Item)\n  .withSize(2)\n  .doShow()\n;[1].forEach(log)\nlog(a)\nlog(a)`,
      },
      "a line that would continue the chain": {
        given: `const a = new Item()\na.size = 2\na.onTick = () => {}\n[1].forEach(log)`,
        becomes: `const a = new Item()\n  .withSize(2)\n  .withOnTick(() => {});\n[1].forEach(log)`,
      },
      "an argument reads the variable": {
        given: `const a = new Item();\na.size = 2;\na.position.y = a.size;\nlog(a);`,
        becomes: `const a = new Item();\na\n  .withSize(2)\n  .withPositionY(a.size);\nlog(a);`,
      },
      "a handler that runs at once reads the variable": {
        given: `const a = new Item(); a.size = 2; a.visible = true; a.on("ready", () => log(a));`,
        becomes: `const a = new Item().withSize(2).withVisible(true); a.on("ready", () => log(a));`,
        left: "reads-variable",
      },
      "a hoisted function reads the variable": {
        given: `const a = new Item(); a.size = 2; a.position.y = size(); function size() { return a.size; }`,
        becomes: `const a = new Item(); a.withSize(2).withPositionY(size()); function size() { return a.size; }`,
      },
      "a function that nothing has named yet cannot read it": {
        given: `const a = new Item(); a.size = a2(); a.show(); later(); function later() { log(a); } function a2() { return 2; }`,
        becomes: `const a = new Item().withSize(a2()).doShow(); later(); function later() { log(a); } function a2() { return 2; }`,
      },
      "the parent's handler reads the variable": {
        given: `const p = new Item(); p.on("added", () => log(a));\nconst a = new Item(); a.size = 2; a.show(); p.add(a);`,
        becomes: `const p = new Item(); p.on("added", () => log(a));\nconst a = new Item().withSize(2).doShow(); p.add(a);`,
      },
      "a catch sees the variable": {
        given: `let a; try { a = new Item(); a.size = 2; a.fail(); } catch { log(a); }`,
        becomes: `let a; try { a = new Item(); a.withSize(2).doFail(); } catch { log(a); }`,
      },
      "a property is set before a method that may read it": {
        given: `
          class App {
            item: Item;
            constructor() { this.item = new Item(); this.item.size = 2; this.item.show(); this.item.name = this.label(); }
            label() { return \`\${this.item.size}\`; }
          }
          log(new App());`,
        becomes: `
          class App {
            item: Item;
            constructor() { this.item = new Item().withSize(2).doShow(); this.item.name = this.label(); }
            label() { return \`\${this.item.size}\`; }
          }
          log(new App());`,
      },
      "an argument replaces an object on the path": {
        given: `const a = new Item(), swap = () => (a.reset(), "red");\na.size = 2;\na.material.color = swap();\nlog(a);`,
        left: "replaces-object",
      },
      "a handler replaces the variable": {
        given: `let a = new Item(), b = a;\nb.on("change", () => { a = new Item("new"); });\na.touch();\na.size = 2;\nlog(a, b);`,
        left: "replaces-object",
      },
      "an argument assigns to the variable": {
        given: `let a = new Item(), b = a;\na.size = (a = new Item()).size + 1;\na.name = "x";\nlog(a, b);`,
        left: "replaces-object",
      },
      "a getter gives a new object each time": {
        given: `const o = { get item() { log("get"); return new Item(); } };\no.item.size = 2;\no.item.show();`,
        left: "replaces-object",
      },
      "later code relies on narrowing": {
        given: `const a = new Item();\na.size = 2;\na.texture = { width: 1 };\nlog(a.texture.width);`,
        left: "narrowing",
      },
      "an export takes its type from narrowing": {
        given: `const a = new Item();\na.size = 2;\na.texture = { width: 1 };\nexport const { texture } = a;`,
        left: "narrowing",
      },
      "a function keeps its this": {
        given: `const a = new Item();\na.size = 2;\na.onTick = function () { log(this.size); };\na.onTick();`,
        left: "uses-this",
      },
      "an error elsewhere takes back the run that caused it, and no other": {
        given: `
          const a = new Item(); a.size = 2; a.texture = { width: 1 };
          const width = a["texture"].width;
          const b = new Item(); b.size = width; b.show();`,
        becomes: `
          const a = new Item(); a.size = 2; a.texture = { width: 1 };
          const width = a["texture"].width;
          const b = new Item().withSize(width).doShow();`,
        left: "type-error",
      },
      "an error that was there before is no obstacle": {
        given: `const n: number = "1";\nconst a = new Item(); a.size = n; a.show();`,
        becomes: `const n: number = "1";\nconst a = new Item().withSize(n).doShow();`,
      },
      "an untyped object": { given: `const a: any = [new Item()][0];\na.size = 2;\na.show();`, left: "untyped" },
      "a subclass's own method is no step": {
        given: `class Big extends Watched { withWidth(_: number) { return this; } }\nconst a: Watched = [new Big()][0]!;\na.width = 2;\na.height = 2;\nlog(a);`,
        left: "overridden",
      },
      "JavaScript declares a property by assigning it": {
        extension: "js",
        given: `class Box extends Item { constructor() { super(); this.size = 2; this.name = "box"; this.show(); this.touch(); } }\nlog(new Box());`,
        becomes: `class Box extends Item { constructor() { super(); this.size = 2; this.name = "box"; this.doShow().doTouch(); } }\nlog(new Box());`,
        left: "declares",
      },
      JSX: {
        extension: "jsx",
        given: `export const View = () => <b onClick={() => { const a = new Item(); a.size = 2; a.show(); }}>a.size = 2;</b>;`,
        becomes: `export const View = () => <b onClick={() => { const a = new Item().withSize(2).doShow(); }}>a.size = 2;</b>;`,
      },
    },
    { with: [EXTEND] },
  );
});
