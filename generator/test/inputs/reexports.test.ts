// A library can be a front for another package, and export only some of the classes that its users get to hold.
import { typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { packageOf } from "../cli/command.js";

const project = createScratch({
  ...packageOf("clock", {}, { "index.d.ts": "export declare class Clock { rate: number }" }),
  ...packageOf(
    "panel-core",
    {},
    {
      "index.d.ts": `import type { Clock } from "clock";
        export interface Events<T> { change: { value: T; source: Field<T> } }
        export declare class Field<T> {
          private state;
          label: string;
          on<Name extends keyof Events<T>>(name: Name, handler: (event: Events<T>[Name]) => void): this;
        }
        export type Input<T> = Field<T>;
        export declare class Folder { title: string; addField(): Field<number>; getClock(): Clock;
          bind<O extends Record<string, any>, K extends keyof O>(object: O, key: K): Field<O[K]> }`,
    },
  ),
  ...packageOf("panel", {}, { "index.d.ts": 'export { Folder, Input } from "panel-core";' }),
  "use.ts": `import { Folder, type Input } from "panel";
    import { fluent } from "./out/index.js";
    fluent(new Folder().addField()).label("Size").whenChange((event) => event.value.toFixed());
    declare const input: Input<string>;
    fluent(input).whenChange((event) => event.value.trim());
    // @ts-expect-error: the value is a string.
    fluent(input).whenChange((event) => event.value.toFixed());
    const bound = fluent(new Folder().bind({ shown: true }, "shown"));
    bound.whenChange((event) => event.source.on("change", ({ value }) => value satisfies boolean));
    // @ts-expect-error: the value is a boolean, and not \`any\`.
    bound.whenChange((event) => event.value.trim());`,
}).link("fluent-extensions", packageFolder("fluent-extensions"));
afterAll(() => project.remove());

const { files, report } = generate({ input: "panel", out: "out" }, { cwd: project.dir, check: false });

test("a result from the package behind the library gets a chain, and one from any other does not", () => {
  expect(report.types).toHaveProperty("Field");
  expect(report.types).not.toHaveProperty("Clock");
});

test("its steps compile, also for an event whose type cannot be named", async () => {
  project.write({ "out/index.d.ts": files.get("index.d.ts") ?? "" });
  expect(await typeCheck("7", [project.path("use.ts")], { skipLibCheck: false, lib: ["es2022"] })).toEqual([]);
});

test("a generic class that only the library can import gives a warning, if its steps are left with any", () => {
  const core = `export declare class Cell<T> { watch(listener: (value: T) => void): void }
    export declare class Sheet { rows: number; at<O extends Record<string, any>, K extends keyof O>(object: O, key: K): Cell<O[K]> }`;
  using nested = createScratch({
    ...packageOf("sheets", {}, { "index.d.ts": 'export { Sheet } from "cells";' }),
    ...packageOf("cells", {}, { "index.d.ts": core }, "node_modules/sheets/node_modules/cells"),
    // The project's own `cells` is another copy, whose class would not match.
    ...packageOf("cells", { version: "2.0.0" }, { "index.d.ts": core }),
  }).link("fluent-extensions", packageFolder("fluent-extensions"));
  const { files, warnings } = generate({ input: "sheets", out: "out" }, { cwd: nested.dir, check: false });
  expect(files.get("index.d.ts")).not.toContain('"cells"');
  expect(warnings).toEqual([expect.stringMatching(/^Every Cell gets the steps of Cell<any>.* add cells to your own/)]);
});
