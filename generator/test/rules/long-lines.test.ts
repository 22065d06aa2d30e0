import { typeCheck } from "@autofluent/testing/compilers";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { createProject } from "../cli/command.js";

const repeat = (count, item, separator = "; ") =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

const fields = repeat(25, (index) => `field${index}?: (value: Item, other: Item[]) => Item[][]`);
const project = createProject({
  "lib.d.ts": `type Codec<Item> = { ${fields} };
    export declare class Reader<Item extends { id: number }, Format extends Codec<Item>> { use(format: Format): void }
    export declare class Writer<Item extends { id: number }, Format extends Codec<Item>> {
      width: number;
      mode(name: ${repeat(40, (index) => `"a, b; (c | d) <${index}"`, " | ")}): void;
      route<Path extends string>(path: Path, parts: Path extends \`\${infer Head}, {\${"}" | \`<\${number}\`}\`
        ? { head: Head; ${fields} } : Path extends "" ? never : { ${fields} }): void;
    }
    export {};`,
  "use.ts": `import { Writer } from "./lib.js";
    import { fluent } from "./out/index.js";
    import "./out/extend.js";
    const writer = new Writer<{ id: 1 }, {}>().withWidth(1).doMode("a, b; (c | d) <39");
    fluent(writer).doMode("a, b; (c | d) <0").doRoute("x, {}", { head: "x" });
    // @ts-expect-error: the head is "x".
    fluent(writer).doRoute("x, {}", { head: "y" });`,
});
afterAll(() => project.remove());

const { files, report, leftOut } = generate({ input: "lib.d.ts", out: "out", extend: true }, { cwd: project.dir });

test.each(["index.d.ts", "extend.d.ts"])("%s has no very long line", (name) => {
  expect(
    files
      .get(name)
      .split("\n")
      .filter((line) => line.length > 240),
  ).toEqual([]);
});

test("a long constraint is declared once, and the report still has it in full", () => {
  const declarations = files.get("index.d.ts");
  expect(declarations.match(/^type \w+Constraint\w*/gm)).toEqual(["type FormatConstraintCopy"]);
  expect(declarations.match(/Format extends FormatConstraintCopy<Item>/g)).toHaveLength(2);
  expect(report.types.Reader.typeParameters).toContain("field24");
});

test("wrapping changes no type, also where strings and templates hold brackets", async () => {
  expect(leftOut).toEqual([]);
  project.write(Object.fromEntries(Array.from(files, ([name, text]) => [`out/${name}`, text])));
  expect(await typeCheck("7", [project.path("use.ts")], { skipLibCheck: false })).toEqual([]);
});
