// Libraries whose own declarations have errors. Plain code compiles against them with skipLibCheck, so chains must too.
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { createProject, packageOf } from "../cli/command.js";

const asModule = (name: string, text: string) =>
  packageOf(name, { type: "module", exports: { types: "./main.d.ts" } }, { "main.d.ts": text });

const project = createProject({
  "package.json": { type: "module" },
  ...asModule(
    "both",
    `declare class Deck { size: number; linked: Deck; static open(): { size: number } }
    declare namespace Deck { class Track { size: number; moveTo(deck: Deck): void } }
    export = Deck;
    export default Deck;`,
  ),
  ...asModule("assigned", "declare class Cell<T = string> { size: number; value: T }\nexport = Cell;"),
});
afterAll(() => project.remove());

function generateFor(input: string, extend = false) {
  const result = generate({ input, out: input, extend }, { cwd: project.dir });
  for (const [name, text] of result.files) project.write({ [`${input}/${name}`]: text });
  return result;
}

test("an ES module that says `export =` gets chains on every compiler, with or without a default export", async () => {
  expect(generateFor("both", true).warnings).toEqual([]);
  expect(generateFor("assigned")).toMatchObject({ warnings: [], leftOut: [] });
  project.write({
    "assigned.ts": `import Deck = require("both");
      import Cell = require("assigned");
      import "./both/extend.js";
      import { fluent as both } from "./both/index.js";
      import { fluent } from "./assigned/index.js";
      both(new Deck()).size(1).linked(new Deck());
      both(Deck.open()).size(1);
      new Deck.Track().withSize(1).doMoveTo(new Deck());
      fluent(new Cell<number>()).value(1).size(1);
      // @ts-expect-error
      both(new Deck.Track()).doMoveTo("a deck");
      // @ts-expect-error
      fluent(new Cell()).value(1);`,
  });
  for (const compiler of compilers)
    expect(await typeCheck(compiler, [project.path("assigned.ts")], { module: "preserve", lib: ["es2023"] })).toEqual(
      [],
    );
});
