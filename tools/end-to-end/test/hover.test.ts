import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Hover, openInEditor } from "../src/hover.js";
import { linkWorkspace } from "../src/link-workspace.js";

const PACKAGES = ["three.autofluent", "dom.autofluent"];

const project = linkWorkspace(
  createScratch({ "hovered.ts": readFileSync(new URL("fixtures/hovered.ts", import.meta.url)) }),
);
let hover: (text: string) => Hover;

beforeAll(() => {
  const published = PACKAGES.map((name) => [name, [join(packageFolder(name), "dist/index.d.ts")]]);
  hover = openInEditor(project.path("hovered.ts"), Object.fromEntries(published));
});
afterAll(() => project.remove());

// What upstream says is read from a hover over the plain statement, so that it follows the installed version.
test.each([
  ["fluent(mesh).castShadow", "o.castShadow = value", "mesh.castShadow"],
  ["fluent(mesh).doUpdateMatrix", "o.updateMatrix(", "mesh.updateMatrix"],
  ["fluent(mesh).setPosition", "o.position.set(", "mesh.position"],
  ["fluent(mesh).whenAdded", 'o.addEventListener("added"', "added.added"],
  ["dom(div).title", "o.title = value", "div.title"],
  ["dom(div).doRemove", "o.remove(", "div.remove"],
  ["dom(div).whenClick", 'o.addEventListener("click"', "div.onclick"],
])("a hover over %s shows its statement and upstream's documentation", (step, statement, plain) => {
  const [upstream = ""] = hover(plain).docs.split("\n");
  expect(upstream.length).toBeGreaterThan(10);
  expect(hover(step)).toEqual({ docs: expect.stringContaining(upstream), isDeprecated: false });
  expect(hover(step).docs).toContain(statement);
  for (const name of PACKAGES) {
    expect(readFileSync(join(packageFolder(name), "generated/index.d.ts"), "utf8").includes(upstream)).toBe(false);
  }
});

test("a deprecated member is struck through", () => {
  expect([hover("div.align").isDeprecated, hover("dom(div).align").isDeprecated]).toEqual([true, true]);
});
