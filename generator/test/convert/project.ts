// A project with a small library and its chains, in which programs are converted and run.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Files, Scratch } from "@autofluent/testing/scratch";
import { ts } from "ts-morph";
import { convert } from "../../src/convert/convert.js";
import { generate, type Target } from "../../src/index.js";
import { createProject, packageOf } from "../cli/command.js";

const fixture = (name: string) => readFileSync(path.join(import.meta.dirname, "../fixtures/convert", name), "utf8");

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  module: "preserve",
  lib: ["es2022"],
  types: [],
  jsx: "preserve",
};

const TARGETS: Record<string, Partial<Target>> = {
  chains: {
    extend: true,
    flatten: ["Item.position.y", "Item.material.color"],
    containers: [{ add: "add", remove: "remove", children: "children" }],
  },
  routed: { include: ["Watched", "Vec"], setterRoute: { method: "put", marker: "dirty" } },
};

let generated: Files | undefined;

/** The library is the package `shapes`. Its chains are in `chains/`, and in `routed/` with a setter route. */
export function createShapesProject(files: Files = {}, options: object = {}): Scratch {
  const library = { "index.d.ts": fixture("index.d.ts"), "index.js": fixture("index.js") };
  const project = createProject({
    ...packageOf("shapes", { type: "module", main: "index.js" }, library),
    "tsconfig.json": { compilerOptions: { ...compilerOptions, ...options }, include: ["src"] },
  });
  generated ??= Object.fromEntries(
    Object.entries(TARGETS).flatMap(([out, rules]) => {
      const output = generate({ input: "shapes", out, ...rules }, { cwd: project.dir, check: false });
      return Array.from(output.files, ([name, text]) => [`${out}/${name}`, text]);
    }),
  );
  return project.write({ ...generated, ...files });
}

export const FLUENT = "chains/index.js";
export const EXTEND = "chains/extend.js";

/** Converts `src`, writes the result, and gives each file's text and reasons by its name. */
export function convertAll(project: Scratch, modules: readonly string[], minSteps?: number) {
  const { files, skipped, warnings } = convert(["src"], { cwd: project.dir, with: modules, minSteps });
  project.write(Object.fromEntries(files.map(({ file, after }) => [path.relative(project.dir, file), after.bytes])));
  const results = files.map(({ file, before, after, left, ...rest }) => {
    const reasons = [...new Set(left.map(({ reason }) => reason))];
    return [
      path.basename(file),
      { ...rest, text: after.text, isChanged: before.text !== after.text, reasons },
    ] as const;
  });
  return { files: Object.fromEntries(results), skipped, warnings };
}

/** Runs a module of `src`, and gives all that it logged, with any error that it threw. */
export function traceOf(project: Scratch, text: string): string[] {
  const require = createRequire(project.path("src/main.js"));
  const { trace } = require("shapes");
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: false };
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    new Function("require", "exports", ts.transpile(text, options))(require, {});
  } catch (error) {
    trace.push(`threw ${String(error)}`);
  }
  return trace.splice(0);
}

/** A template's text without the indentation of its first line. */
export function dedent(text: string): string {
  const indent = /^\n( *)/.exec(text)?.[1];
  return indent === undefined ? text : text.replaceAll(`\n${indent}`, "\n").trim();
}
