// Compiled chains, as the tools that run after the plugin see them. The plugin is installed from its tarball.
import { cpSync } from "node:fs";
import { install, pack } from "@autofluent/testing/pack";
import { run } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { generate } from "autofluent";
import { afterAll, beforeAll, expect, test } from "vitest";

const TOOLS = {
  "@babel/core": "7.29.21",
  "@sveltejs/vite-plugin-svelte": "7.3.3",
  "@vitest/coverage-istanbul": "4.1.12",
  "@vitest/coverage-v8": "4.1.12",
  "babel-plugin-react-compiler": "1.0.0",
  "babel-preset-solid": "1.9.19",
  "solid-js": "1.9.16",
  svelte: "5.61.1",
  vite: "8.4.4",
  vitest: "4.1.12",
};

const project = createScratch({
  "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", lib: ["es2022"], types: [] } },
});
const node = (...args: string[]) =>
  run(process.execPath, args, { cwd: project.dir, env: { NODE_ENV: "development", NODE_PATH: undefined } });

beforeAll(async () => {
  cpSync(new URL("fixtures/other-tools", import.meta.url), project.dir, { recursive: true });
  await install(project, { ...(await pack(project, ["fluent-extensions", "unplugin-autofluent"])), ...TOOLS });
  const target = { input: "./widgets.d.ts", out: "chains", setterRoute: { method: "set", marker: "on" } };
  for (const [name, text] of generate(target, { cwd: project.dir }).files) project.write({ [`chains/${name}`]: text });
});
afterAll(() => project.remove());

test("React Compiler compiles every component and hook", async () => {
  expect((await node("react.js")).match(/^\S+/gm)).toEqual(Array(5).fill("CompileSuccess"));
});

test.each([
  ["svelte.js", '[[{"free":false,"guest":"a"},{"free":false,"guest":"c"},{"free":true},{"free":false,"guest":"b"}],'],
  ["solid.js", '[{"inner":{"lazy":true},"done":true},{"name":"first","marked":true},{"name":"second"}]'],
])("%s does what it does as written", async (script, output) => {
  const asWritten = await node(script, "as-written");
  expect(asWritten).toContain(output);
  expect(await node(script)).toBe(asWritten);
  expect(project.read("dist/main.js")).not.toContain(".$set(");
});

test.each(["v8", "istanbul"])("Vitest's %s coverage misses only the branch that the tests miss", async (provider) => {
  await node("node_modules/vitest/vitest.mjs", "run", `--coverage.provider=${provider}`);
  const { branches, functions, statements } = JSON.parse(project.read("coverage/coverage-summary.json")).total;
  expect([branches.total - branches.covered, functions.pct, statements.pct]).toEqual([1, 100, 100]);
});
