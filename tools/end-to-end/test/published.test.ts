import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { exportsFor } from "@autofluent/workspace/build/entries";
import { listFiles } from "@autofluent/workspace/build/folders";
import { readManifest } from "@autofluent/workspace/manifest";
import { catalogue } from "@autofluent/workspace/packages";
import type { ReportedType } from "autofluent";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { linkWorkspace } from "../src/link-workspace.js";

/** The only prose that the generator writes itself, apart from the reasons why steps mislead. */
const OWN_SENTENCE = "This overload takes what the object's own method adds to the library's.";

const withoutCode = (text: string) => text.replace(/`[^`]*`|\{@link [^}]*\}|@deprecated/g, "");

/** The words of the members' doc comments, without their statements, links and tags, and without our own `reasons`. */
function proseOf(declarations: string, reasons: readonly string[] = []): string[] {
  const own = [OWN_SENTENCE, ...new Set(reasons.map(withoutCode))].sort((a, b) => b.length - a.length);
  return (declarations.match(/^ +\/\*\*[^]*?\*\//gm) ?? []).flatMap(
    (comment) => own.reduce((text, each) => text.replaceAll(each, ""), withoutCode(comment)).match(/\p{L}+/gu) ?? [],
  );
}

/** The messages that a report gives for misleading steps. They come from the generator and from the target. */
const reasonsIn = (report: string): string[] =>
  Object.values<ReportedType>(JSON.parse(report).types).flatMap(({ members }) =>
    Object.values(members).flatMap(({ deprecated }) => deprecated ?? []),
  );

describe.each(catalogue().map((each) => [each.manifest.name, each] as const))("%s", (_, { folder, manifest }) => {
  const read = (file: string) => readFileSync(join(folder, file), "utf8");
  const generated = listFiles(join(folder, "generated"));

  test("publishes the committed code, with its licence and README", () => {
    const documents = ["LICENSE", "NOTICE", "README.md", "package.json"];
    if (existsSync(join(folder, "CHANGELOG.md"))) documents.push("CHANGELOG.md");
    const commonjs = generated.filter((name) => /\.(js|d\.ts)$/.test(name)).map((name) => name.replace(/.s$/, "c$&"));
    expect(listFiles(join(folder, "dist"))).toEqual([...generated, ...commonjs, ...documents].sort());
    const code = generated.filter((name) => !name.endsWith(".d.ts"));
    expect(code.filter((name) => read(`dist/${name}`) !== read(`generated/${name}`))).toEqual([]);
    expect(readManifest(join(folder, "dist")).dependencies).toEqual({
      "fluent-extensions": expect.stringMatching(/^\^\d/),
    });
  });

  test("exports the same entries from git as from the registry", () => {
    expect(manifest.exports).toEqual(exportsFor(generated, "./generated"));
  });

  test("commits declarations that are checked, and hold no upstream prose", () => {
    for (const name of generated.filter((each) => each.endsWith(".d.ts"))) {
      const reasons = reasonsIn(read(join("generated", name, "../report.json")));
      expect(proseOf(read(`generated/${name}`), reasons).slice(0, 20)).toEqual([]);
      expect(read(`generated/${name}`).includes("@ts-nocheck")).toBe(false);
      expect(read(`dist/${name}`).split("\n", 2)[1]).toMatch(/^\/\/ @ts-nocheck: /);
    }
  });

  test("credits the source of the prose that it publishes", () => {
    const credited = read("dist/NOTICE").match(/(?<=^======== )\S+/gm);
    const peers = Object.keys(manifest.peerDependencies ?? {});
    const typePackages = peers.filter((name) => name.startsWith("@types/"));
    expect(credited).toEqual(
      expect.arrayContaining(["typescript", ...(typePackages.length > 0 ? typePackages : peers)]),
    );
    expect(read("dist/NOTICE")).toContain("Apache License");
  });
});

test("declarations are published twice only for a library that declares its own twice", () => {
  const isCopied = (name: string) => statSync(join(packageFolder(name), "dist/index.d.cts")).size > 200;
  expect(["three.autofluent", "fabric.autofluent", "ws.autofluent"].filter(isCopied)).toEqual(["ws.autofluent"]);
});

test("from git, every entry has types for a compiler that ignores exports", () => {
  using project = linkWorkspace(createScratch());
  const options = { moduleResolution: ts.ModuleResolutionKind.Node10 };
  for (const folder of [packageFolder("fluent-extensions"), ...catalogue().map((each) => each.folder)]) {
    const { name, exports = {} } = readManifest(folder);
    for (const [subpath, target] of Object.entries(exports)) {
      if (typeof target === "string") continue;
      const { resolvedModule } = ts.resolveModuleName(name + subpath.slice(1), project.path("a.ts"), options, ts.sys);
      expect(resolve(resolvedModule?.resolvedFileName ?? "")).toBe(join(folder, target.types as string));
    }
  }
});

test("prose is told from a statement and its link", () => {
  expect(proseOf("  /**\n   * `o.a = value` {@link A.a}\n   * Some words. @deprecated\n   */")).toEqual([
    "Some",
    "words",
  ]);
});
