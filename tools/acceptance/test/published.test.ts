import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { catalogue, readManifest } from "@autofluent/catalogue/catalogue";
import { describe, expect, test } from "vitest";

/** The words of the members' doc comments, without their statements, links and tags. */
function proseOf(declarations: string): string[] {
  const comments = declarations.match(/^ +\/\*\*[^]*?\*\//gm) ?? [];
  return comments.flatMap(
    (comment) => comment.replace(/`[^`]*`|\{@link [^}]*\}|@deprecated/g, "").match(/\p{L}+/gu) ?? [],
  );
}

describe.each(catalogue().map((each) => [each.manifest.name, each] as const))("%s", (_, { folder, manifest }) => {
  const read = (file: string) => readFileSync(join(folder, file), "utf8");
  const generated = readdirSync(join(folder, "generated"));

  test("publishes the committed code, with its licence and README", () => {
    const documents = ["LICENSE", "NOTICE", "README.md", "package.json"];
    if (existsSync(join(folder, "CHANGELOG.md"))) documents.push("CHANGELOG.md");
    expect(readdirSync(join(folder, "dist")).sort()).toEqual([...generated, ...documents].sort());
    const code = generated.filter((name) => !name.endsWith(".d.ts"));
    expect(code.filter((name) => read(`dist/${name}`) !== read(`generated/${name}`))).toEqual([]);
    expect(readManifest(join(folder, "dist")).dependencies).toEqual({
      "fluent-extensions": expect.stringMatching(/^\^\d/),
    });
  });

  test("commits declarations that are checked, and hold no upstream prose", () => {
    for (const name of generated.filter((each) => each.endsWith(".d.ts"))) {
      expect(proseOf(read(`generated/${name}`)).slice(0, 20)).toEqual([]);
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

test("prose is told from a statement and its link", () => {
  expect(proseOf("  /**\n   * `o.a = value` {@link A.a}\n   * Some words. @deprecated\n   */")).toEqual([
    "Some",
    "words",
  ]);
});
