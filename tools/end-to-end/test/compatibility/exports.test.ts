import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportsOf } from "./support/exports.js";
import { createProject, handWritten, releases } from "./support/project.js";

const recorded = (folder: string) => readFileSync(join(folder, "exports.txt"), "utf8").trim().split("\n");

async function missingFrom(project, folder: string): Promise<string[]> {
  const today = new Set(await exportsOf(project));
  return recorded(folder).filter((line) => !today.has(line));
}

test.each(releases)("every entry, export, member, config key and flag of $commit is there", async ({ folder }) => {
  using project = createProject();
  expect(await missingFrom(project, folder)).toEqual([]);
  expect(recorded(folder)).toEqual(expect.arrayContaining(Object.keys(handWritten)));
});

test("the check finds a lost entry, value, type, member and option", async () => {
  using project = createProject(undefined, ["fluent-extensions"]).write({
    "node_modules/fluent-extensions/package.json": {
      name: "fluent-extensions",
      type: "module",
      exports: { ".": "./index.js" },
    },
    "node_modules/fluent-extensions/index.js": "export const fluent = 1;",
    "node_modules/fluent-extensions/index.d.ts": "export interface EventOptions { once?: boolean }",
  });
  const missing = await missingFrom(project, releases[0].folder);
  expect(missing).toEqual(
    expect.arrayContaining([
      "fluent-extensions/runtime",
      "fluent-extensions: function fluent",
      "fluent-extensions: declared value fluent",
      "fluent-extensions: type Chain.$set",
      "fluent-extensions: type EventOptions.signal",
    ]),
  );
  expect(missing).not.toContain("fluent-extensions: type EventOptions.once");
});
