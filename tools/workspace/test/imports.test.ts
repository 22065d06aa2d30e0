// The bounds between the tools.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { allPackages } from "../src/packages.js";

/** A tool may import from those before it. */
const TOOLS = ["testing", "workspace", "release", "conformance", "measurement", "end-to-end"];

const tools = allPackages().filter(({ path }) => path.startsWith("tools/"));

const imports = tools.flatMap((tool) =>
  ["src", "test"].flatMap((part) =>
    readdirSync(join(tool.folder, part), { recursive: true, encoding: "utf8" })
      .map((file) => `${part}/${file.replaceAll("\\", "/")}`)
      .filter((file) => file.endsWith(".ts") && !file.includes("/fixtures/"))
      .flatMap((file) =>
        ts
          .preProcessFile(readFileSync(join(tool.folder, file), "utf8"))
          .importedFiles.map(({ fileName: target }) => ({ tool, file, target })),
      ),
  ),
);

const where = (isWrong: (each: (typeof imports)[number]) => unknown) =>
  imports.filter(isWrong).map(({ tool, file, target }) => `${tool.path}/${file} -> ${target}`);

const placeOf = (name: string) => TOOLS.indexOf(name.split("/")[1]);

test("every tool has a place in the order", () => {
  expect(tools.map(({ name }) => name).sort()).toEqual(TOOLS.map((name) => `@autofluent/${name}`).sort());
});

test("a tool reaches another package by its name, never by a path", () => {
  expect(
    where(({ file, target }) => target.startsWith(".") && posix.join(file, "..", target).startsWith("..")),
  ).toEqual([
    // The generator does not export `explain`, and its command takes no stored report.
    "tools/end-to-end/test/compatibility/stored-data.test.ts -> ../../../../generator/src/cli/explain.js",
  ]);
});

test("imports point one way along the order, to tools that the manifest lists", () => {
  const isAllowed = ({ name, manifest }, target: string) =>
    placeOf(target) < placeOf(name) &&
    { ...manifest.dependencies, ...manifest.devDependencies }[target.split("/", 2).join("/")];
  expect(where(({ tool, target }) => target.startsWith("@autofluent/") && !isAllowed(tool, target))).toEqual([]);
});

test("no source imports a test", () => {
  const isTest = (file: string) => file.startsWith("test/");
  expect(where(({ file, target }) => !isTest(file) && isTest(posix.join(file, "..", target)))).toEqual([]);
});
