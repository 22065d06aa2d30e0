import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { catalogue } from "@autofluent/workspace/packages";
import { expect, test } from "vitest";
import { anchors, relativeLinks } from "../src/docs/links.js";
import { readPages } from "../src/docs/pages.js";

const pages = readPages();

function leadsSomewhere(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const file = path ? posix.join(posix.dirname(page), path) : page;
  return anchor ? anchors(pages.get(file) ?? "").includes(anchor) : existsSync(join(workspaceRoot, file));
}

test("every relative link leads to a file or a heading", () => {
  const broken = [...pages].flatMap(([page, text]) =>
    relativeLinks(text).flatMap((link) => (leadsSomewhere(page, link) ? [] : `${page}: ${link}`)),
  );
  expect(broken).toEqual([]);
  expect(
    ["verbs.md#pieces", "verbs.md#nouns", "nouns.md"].map((link) => leadsSomewhere("docs/steps.md", link)),
  ).toEqual([true, false, false]);
});

test("the README links to every page of the manual and every package of the catalogue", () => {
  const manual = [...pages.keys()].filter((page) => page.startsWith("docs/"));
  const packages = catalogue().map(({ manifest }) => `packages/${manifest.name}`);
  const linked = relativeLinks(pages.get("README.md") ?? "");
  expect([...manual, ...packages].filter((path) => !linked.includes(path))).toEqual([]);
});
