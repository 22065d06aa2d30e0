// What an editor shows for `$in` and `$set`. TypeScript 7 has no language service to call, so only its errors are read.
import { join } from "node:path";
import { compilerApi, typeCheck } from "@autofluent/testing/compilers";
import { openEditor } from "@autofluent/testing/editor";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "..");

const HEADER = `import { fluent } from "fluent-extensions";
import type { Verbs } from "fluent-extensions/extend";
interface Lens { readonly maker: string; aperture: number }
interface Studio { readonly id: number; title: string; camera?: { lens: Lens; strap: {} }; owners: Record<string, Studio> }
declare const studio: Studio, extended: Studio & Verbs, stray: { title: string; tilte: string };
`;

const RECEIVERS = ["fluent(studio)", "extended"];

/** A wrong call, and what its error has to say. */
const MISTAKES = [
  ['$set({ titel: "a" })', /'titel' does not exist.*Did you mean to write 'title'\?/],
  ["$set({ id: 1 })", /ReadonlyProperty<"id">/],
  ["$set({ id: 1 as any })", /"id is readonly"/],
  ["$set(stray)", /"tilte is not a property"/],
  ['$in("camra", () => {})', /'"camra"' is not assignable/],
  ['$in("camera.lense", () => {})', /'"camera\.lense"' is not assignable.*"camera\.lens"/],
  ['$in("camera.lense", { aperture: 2 })', /'"camera\.lense"' is not assignable.*"camera\.lens"/],
  ['$in("camera.lens", { apperture: 2 })', /'apperture' does not exist.*Did you mean to write 'aperture'\?/],
  ['$in("camera.lens", { maker: "a" })', /ReadonlyProperty<"maker">/],
  ["$in((s) => s.camera?.lens, { apperture: 2 })", /'apperture' does not exist/],
] as const;

const calls = RECEIVERS.flatMap((receiver) =>
  MISTAKES.map(([call, message]) => [`${receiver}.${call};`, message] as const),
);
const mistakes = HEADER + calls.map(([call]) => call).join("\n");
const expected = calls.map(([, message]) => expect.stringMatching(message));

const project = createScratch({ "use.ts": mistakes }, { inside: root }).link("fluent-extensions", root);
afterAll(() => project.remove());
const file = project.path("use.ts");

describe.each(["5.9", "6"] as const)("the language service of TypeScript %s", (compiler) => {
  const ts = compilerApi(compiler);
  const editor = openEditor(ts, file, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  });

  function completions(marked: string): string[] {
    editor.type(HEADER + marked.replace("|", ""));
    return editor
      .completions(HEADER.length + marked.indexOf("|"))
      .filter((name) => !name.includes("$"))
      .sort();
  }

  test("names a misspelt or readonly key, in one short error", () => {
    editor.type(mistakes);
    const messages = editor.errors();
    expect(messages).toEqual(expected);
    expect(messages.filter((message) => /Overload \d|to type 'never'/.test(message))).toEqual([]);
  });

  describe.each(RECEIVERS)("after %s", (receiver) => {
    test.each([
      ['$in("|")', ["camera", "id", "owners", "title"]],
      ['$in("cam|", {})', ["camera", "id", "owners", "title"]],
      ['$in("camera.|")', ["camera.lens", "camera.strap"]],
      ['$in("camera.le|", () => {})', ["camera.lens", "camera.strap"]],
      ['$in("camera.lens|", { aperture: 2 })', ["camera.lens", "camera.strap"]],
      ['$in("owners.ann.camera.|", {})', ["owners.ann.camera.lens", "owners.ann.camera.strap"]],
      ['$in("camera.lens", { | })', ["aperture"]],
      ["$set({ | })", ["camera", "owners", "title"]],
    ])("completes %s", (call, names) => {
      expect(completions(`${receiver}.${call}`)).toEqual(names);
    });
  });
});

test("TypeScript 7 names the same keys", async () => {
  const errors = await typeCheck("7", [file], { lib: ["es2022"] });
  expect(errors.map(({ message }) => message)).toEqual(expected);
});
