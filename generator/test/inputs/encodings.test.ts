import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { autofluent, contentsOf, createProject } from "../cli/command.js";

const source = `import { Base } from "@base";
/** Größe, 尺寸.
 * A second line. */
export class Café extends Base {
  /** Straße 🙂
   * and more */
  größe: \`a
b\` | "é" = "é";
}
`;

const encodings: Record<string, (text: string) => Buffer> = {
  plain: (text) => Buffer.from(text),
  "byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "CRLF und Umlaute äöü": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
};

test("sources, tsconfigs and configurations give the same output however and wherever they were saved", async () => {
  using project = createProject();
  const folders = Object.keys(encodings);
  for (const [folder, encode] of Object.entries(encodings)) {
    project.write({
      [`${folder}/mein Café.ts`]: encode(source),
      [`${folder}/基础.ts`]: encode("export class Base { 名前 = '' }\n"),
      [`${folder}/tsconfig.json`]: encode('{\n"compilerOptions": { "paths": { "@base": ["./基础.ts"] } }\n}\n'),
    });
  }
  const targets = folders.map((folder) => ({ input: `${folder}/mein Café.ts`, out: `${folder}/out put`, docs: true }));
  project.write({
    "autofluent.config.ts": Buffer.from(`\uFEFFexport default\r\n${JSON.stringify(targets)}`, "utf16le"),
  });
  expect(await autofluent(project, "generate")).toMatchObject({ status: 0, stderr: "" });

  const expected = contentsOf(project, "plain/out put");
  for (const text of ["Straße 🙂", "größe(", "名前(", '"../mein Café.js"'])
    expect(expected["index.d.ts"]).toContain(text);
  for (const folder of folders) expect(contentsOf(project, `${folder}/out put`), folder).toEqual(expected);
});

test("a legacy code page is refused where it would change a name, and tolerated in a comment", () => {
  using project = createProject({
    "literal.ts": Buffer.from('export class A {\n  "größe" = 1 }', "latin1"),
    "old/tsconfig.json": Buffer.from('{ "compilerOptions": { "paths": { "@größe": ["./a.ts"] } } }', "latin1"),
    "old/a.ts": "export class A { size = 1 }",
    "name.ts": Buffer.from("export class A { größe = 1 }", "latin1"),
    "comment.ts": Buffer.from("// © Müller\nexport class A { size = 1 }", "latin1"),
  });
  const run = (input: string) => generate({ input, out: "out" }, { cwd: project.dir });
  expect(() => run("literal.ts")).toThrow("literal.ts:2: the text is not UTF-8.");
  expect(() => run("name.ts")).toThrow("name.ts:1: the text is not UTF-8.");
  expect(() => run("old/a.ts")).toThrow("old/tsconfig.json, or a file that it extends, is not UTF-8 text.");
  expect(run("comment.ts").warnings).toEqual(["comment.ts:1: the text is not UTF-8. Save the file as UTF-8."]);
});
