import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pack } from "@autofluent/testing/pack";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";
import { publishedReadme } from "@autofluent/workspace/build/published-readme";
import { publicPackages } from "@autofluent/workspace/packages";
import { unpack } from "@publint/pack";
import { expect, test } from "vitest";
import { listFiles } from "../src/git.js";
import { readmeProblems } from "../src/publish/readme-problems.js";

const packages = publicPackages(workspaceRoot);
const folder = join(workspaceRoot, "packages/ws.autofluent");
const repository = "https://host.test/a/b";

test.each([
  [
    "[a](../../docs/verbs.md#b)",
    "a (the repository's `docs/verbs.md`)",
    `[a](${repository}/blob/HEAD/docs/verbs.md#b)`,
  ],
  [
    "[`a[0]`\nb](x.ts)",
    "`a[0]`\nb (the repository's `packages/ws.autofluent/x.ts`)",
    `[\`a[0]\`\nb](${repository}/blob/HEAD/packages/ws.autofluent/x.ts)`,
  ],
  ["![a](../../a.png)", "a (the repository's `a.png`)", `![a](${repository}/raw/HEAD/a.png)`],
  ["[a](../../README.md)", "a (the repository's `README.md`)", `[a](${repository}/blob/HEAD/README.md)`],
  ["`docs/verbs.md`", "`docs/verbs.md`", `[\`docs/verbs.md\`](${repository}/blob/HEAD/docs/verbs.md)`],
])("%j is rewritten, with and without the repository's address", (source, unlinked, linked) => {
  expect(publishedReadme(source, folder)).toBe(unlinked);
  expect(publishedReadme(source, folder, { repository })).toBe(linked);
});

test("a link to another package leads to its page on npm", () => {
  expect(publishedReadme("[a](../../generator/README.md#b)", folder)).toBe(
    "[a](https://www.npmjs.com/package/autofluent#b)",
  );
});

test.each(["[a](#b) [c](https://host.test/d)", "`steps[0](x)`", "```js\n`\nsteps[0](x);\n```", "`docs/none.md`"])(
  "%j stays as it is",
  (source) => expect(publishedReadme(source, folder, { repository })).toBe(source),
);

test.each([
  ["It is not on\nnpm yet.", 'README.md says "not on npm"'],
  ["[a][b]\n\n[b]: ../c.md", "README.md links to ../c.md, which npm cannot show"],
  ['<img src="a.png">', "README.md links to a.png, which npm cannot show"],
])("%j would be wrong on npm", (readme, problem) => expect(readmeProblems(readme)).toEqual([problem]));

test.each(packages)("the README of $name is true on npm", ({ folder, manifest }) => {
  const source = readFileSync(join(folder, "README.md"), "utf8");
  // A package with no folder of its own to publish is packed with its README as it is.
  expect(readmeProblems(manifest.publishConfig?.directory ? publishedReadme(source, folder) : source)).toEqual([]);
});

// The release rehearsal checks the tarball of every package as a release makes it.
test("so is the one that a plain `pnpm pack` takes from the build", async () => {
  const name = "fluent-extensions";
  using project = createScratch();
  const { [name]: address = "" } = await pack(project, [name]);
  const { files } = await unpack(new Uint8Array(readFileSync(address.slice("file:".length))).buffer);
  const readme = new TextDecoder().decode(files.find((file) => file.name === "package/README.md")?.data);
  expect(readme).toMatch(`# ${name}\n`);
  expect(readmeProblems(readme)).toEqual([]);
});

test("no page of the repository installs one of its packages from npm without saying that it is not there", async () => {
  const pages = await listFiles({ cwd: workspaceRoot, env: process.env }, "ls-files", "*.md");
  const installing = pages.flatMap((page) => {
    const text = readFileSync(join(workspaceRoot, page), "utf8");
    const words = text.match(/(?<=\b(npm|pnpm|yarn) (install|i|add) )[^`\n]+/g)?.flatMap((line) => line.split(" "));
    return packages.some(({ name }) => words?.includes(name)) ? [{ page, text }] : [];
  });
  expect(installing.map(({ page }) => page)).toContain("packages/three.autofluent/README.md");
  expect(installing.filter(({ text }) => !/on npm yet/.test(text)).map(({ page }) => page)).toEqual([]);
});
