import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { run } from "@autofluent/testing/run";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("the main entry is at most 1.5 kB, minified and gzipped", async () => {
  const stdin = { contents: 'export * from "fluent-extensions"', resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  expect(outputFiles[0]?.text).toContain("$enqueueIn");
  expect(gzipSync(outputFiles[0]?.contents ?? "").length).toBeLessThanOrEqual(1500);
});

test("it has no dependencies", () => {
  const fields = Object.keys(createRequire(import.meta.url)("../package.json"));
  expect(fields.filter((field) => /dependencies$/i.test(field))).toEqual(["devDependencies"]);
});

test("generated/ holds nothing whose source is gone, as the compiler never deletes", () => {
  const modules = (folder: string) =>
    readdirSync(new URL(`../${folder}`, import.meta.url), { recursive: true, encoding: "utf8" }).flatMap(
      (file) => /^(.*?)(\.d)?\.[jt]s$/.exec(file)?.[1] ?? [],
    );
  expect(new Set(modules("generated"))).toEqual(new Set(modules("src")));
});

test("CommonJS can require it", async () => {
  const script = 'require("fluent-extensions").fluent([1]).$add(2).$value.join()';
  expect(await run(process.execPath, ["--print", script], { cwd: import.meta.dirname })).toBe("1,2\n");
});
