import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ts } from "ts-morph";
import { expect, test } from "vitest";

const root = path.join(import.meta.dirname, "../src");

/** A folder may import from those before it. Files beside the folders are small helpers, or run the stages. */
const LAYERS = `config model
  inputs/files inputs/packages inputs/project inputs/resolve inputs/compile inputs/faults inputs
  read/compiler read read/text read/members read/types read/classes
  name print check write
  convert/model convert/read convert/plan convert/print convert/check convert/project convert/write convert
  cli`.split(/\s+/);

const imports = new Map(
  readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"))
    .map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(path.join(root, file), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => path.posix.join(file, "..", fileName.replace(/js$/, "ts"))),
    ]),
);

const INTERNALS = "read/compiler/internals.ts";

// The entry of the reading stage runs all of its parts, and every stage that has a compiler may use its internals.
const PLACED_IN = { "read/read-library.ts": "read/classes", [INTERNALS]: "model" };
const layerOf = (file: string) => LAYERS.indexOf(PLACED_IN[file] ?? path.posix.dirname(file));

test("every folder is a layer", () => {
  expect([...imports.keys()].filter((file) => file.includes("/") && layerOf(file) < 0)).toEqual([]);
});

test("imports point one way along the layers", () => {
  const backwards = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => file.includes("/") && layerOf(target) > layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(backwards).toEqual([]);
});

test("only one file casts its way to the compiler's internals", () => {
  const casting = [...imports.keys()].filter((file) => {
    const text = readFileSync(path.join(root, file), "utf8");
    return text.includes('from "ts-morph"') && /\w as (unknown as )?\{ (readonly )?\w+\??[:(]/.test(text);
  });
  expect(casting).toEqual([INTERNALS]);
});

test("no files import each other, not even for types", () => {
  const cyclic = [...imports].flatMap(([file, targets]) => {
    const reached = new Set(targets);
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(file) ? file : [];
  });
  expect(cyclic).toEqual([]);
});
