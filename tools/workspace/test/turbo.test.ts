import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { run } from "@autofluent/testing/run";
import { afterAll, beforeAll, expect, test } from "vitest";
import { workspaceRoot } from "../src/manifest.js";
import { catalogue } from "../src/packages.js";
import { copyWorkspace } from "./copy-workspace.js";

interface Task {
  readonly taskId: string;
  readonly hash: string;
  readonly command: string;
  readonly dependencies: readonly string[];
}

const copy = copyWorkspace(/(^|\/)(dist|generated|test)$/);
const names = catalogue().map(({ manifest }) => manifest.name);
const ofEach = (...tasks: string[]) => names.flatMap((name) => tasks.map((task) => `${name}#${task}`)).sort();
const inCatalogue = (ids: string[]) => ids.filter((id) => id.includes(".autofluent#"));

/** The tasks that have a script to run. Turbo refuses to plan if packages or tasks form a cycle. */
async function plan(task = "test"): Promise<Task[]> {
  const args = [join(workspaceRoot, "node_modules/turbo/bin/turbo"), "run", task, "--dry=json"];
  const output = await run(process.execPath, args, { cwd: copy.dir, env: { TURBO_TELEMETRY_DISABLED: "1" } });
  return (JSON.parse(output) as { tasks: Task[] }).tasks.filter(({ command }) => command !== "<NONEXISTENT>");
}

let cached: Set<string>;
beforeAll(async () => {
  cached = new Set((await plan()).map(({ hash }) => hash));
});
afterAll(() => copy.remove());

/** The tasks that an edit to `file` makes miss the cache. */
async function missesAfterEditing(file: string): Promise<string[]> {
  const original = existsSync(copy.path(file)) ? copy.read(file) : undefined;
  copy.write({ [file]: `${original ?? ""}\n` });
  const tasks = await plan();
  if (original === undefined) rmSync(copy.path(file));
  else copy.write({ [file]: original });
  return tasks.flatMap(({ taskId, hash }) => (cached.has(hash) ? [] : taskId)).sort();
}

test("the order is regenerate, build, test, publish", async () => {
  const tasks = new Map((await plan("publish:npm")).map((task) => [task.taskId, task.dependencies]));
  for (const name of names) {
    expect(tasks.get(`${name}#regenerate`)).toEqual(["autofluent#build"]);
    expect(tasks.get(`${name}#build`)).toContain(`${name}#regenerate`);
    expect(tasks.get(`${name}#test`)).toContain(`${name}#build`);
    expect(tasks.get(`${name}#publish:npm`)).toContain(`${name}#test`);
  }
});

test.each(["dist/index.js", ".prebuilt/NOTICE", ".results/tests.json", ".scratch/a.ts"])(
  "a package's %s is no input",
  async (file) => {
    expect(await missesAfterEditing(`packages/ws.autofluent/${file}`)).toEqual([]);
  },
);

test.each([
  ["generator/src/index.ts", ofEach("regenerate", "build", "test")],
  ["packages/fluent-extensions/src/index.ts", ofEach("regenerate", "build", "test")],
  ["tools/workspace/src/regenerate/notice.ts", ofEach("regenerate", "build", "test")],
  ["tools/workspace/src/build/published-manifest.ts", ofEach("build", "test")],
  ["LICENSE", ofEach("build", "test")],
  ["tools/testing/src/browser.ts", ofEach("test")],
  ["vitest.config.ts", ofEach("test")],
  [
    "packages/ws.autofluent/autofluent.config.ts",
    ["build", "regenerate", "test"].map((task) => `ws.autofluent#${task}`),
  ],
  ["packages/ws.autofluent/README.md", ["ws.autofluent#build", "ws.autofluent#test"]],
  ["packages/ws.autofluent/test/new.test.ts", ["ws.autofluent#test"]],
  ["generator/test/new.test.ts", []],
  ["tools/workspace/src/verify.ts", []],
])("an edit to %s reruns just the catalogue tasks that read it", async (file, expected) => {
  expect(inCatalogue(await missesAfterEditing(file))).toEqual(expected);
});

test("the core is built before the generator's tests pack it, and again when its README changes", async () => {
  const tests = (await plan()).find(({ taskId }) => taskId === "autofluent#test");
  expect(tests?.dependencies).toContain("fluent-extensions#build");
  const misses = await missesAfterEditing("packages/fluent-extensions/README.md");
  expect(misses).toContain("fluent-extensions#build");
  expect(misses.filter((id) => id.endsWith("#regenerate"))).toEqual([]);
});

test.each(["README.md", "docs/verbs.md", "packages/unplugin-autofluent/README.md"])(
  "an edit to %s has its examples run again",
  async (file) => {
    const misses = await missesAfterEditing(file);
    expect(misses).toContain("@autofluent/end-to-end#test");
    expect(inCatalogue(misses)).toEqual([]);
  },
);
