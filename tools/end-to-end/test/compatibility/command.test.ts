// Command lines that were written against the first release.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { tryRun } from "@autofluent/testing/run";
import { expect, test } from "vitest";
import { commandOf, createProject, releases } from "./support/project.js";

const autofluent = (project, line: string) =>
  tryRun(process.execPath, [commandOf(), ...line.split(" ")], { cwd: project.dir });

test("--out, --tsconfig, --no-subpaths, --docs, --extend, --force, --check and --json mean the same", async () => {
  using project = createProject().write({ "out/index.js": "// The user's own." });
  const line = "generate theatre play-script --out out --tsconfig paths.json --no-subpaths --docs --extend --json";
  const forced = await autofluent(project, `${line} --force`);
  expect(JSON.parse(forced.stdout)).toMatchObject({
    ok: true,
    outputs: [
      { input: ["theatre", "play-script"], out: "out", files: { "index.js": "overwrite", "extend.js": "create" } },
    ],
  });
  const declarations = project.read("out/index.d.ts");
  expect(["ScriptChain", "SwordChain", "on the poster"].map((text) => declarations.includes(text))).toEqual([
    true,
    false,
    true,
  ]);

  expect((await autofluent(project, `${line} --check`)).status).toBe(0);
  expect((await autofluent(project, "generate theatre -o out --check")).status).toBe(1);
  expect(project.read("out/index.d.ts")).toBe(declarations);
  expect((await autofluent(project, "generate --no-such-flag")).status).toBe(2);
});

test.each(releases)(
  "the outputs of $commit count as generated, and are replaced without --force",
  async ({ folder }) => {
    using project = createProject();
    cpSync(join(folder, "outputs"), project.dir, { recursive: true });
    const { stdout } = await autofluent(project, "generate -c autofluent.config.ts --json");
    const actions = JSON.parse(stdout).outputs.flatMap(({ files }) => Object.values(files));
    expect(actions.length).toBeGreaterThanOrEqual(18);
    expect(actions.filter((action) => !["keep", "update", "create"].includes(action))).toEqual([]);
  },
);

test("explain applies the configured rules", async () => {
  using project = createProject();
  const { stdout } = await autofluent(project, "explain play-script Actor.bow --config autofluent.config.ts --json");
  expect(JSON.parse(stdout)).toMatchObject({
    ok: true,
    chain: "ActorSteps",
    members: [{ name: "takeBow", from: "bow", signatures: ["()"], statement: "o.bow(...args)" }],
  });
});

test("--watch generates again", async () => {
  using project = createProject();
  const child = spawn(process.execPath, [commandOf(), "generate", "script.ts", "-o", "out", "-w"], {
    cwd: project.dir,
    stdio: "ignore",
  });
  const steps = () => (existsSync(project.path("out/steps.json")) ? project.read("out/steps.json") : "");
  try {
    await expect.poll(steps).toContain("title");
    project.write({ "script.ts": "export class Script { acts = 5; }" });
    await expect.poll(steps).toContain("acts");
  } finally {
    if (child.kill()) await once(child, "exit");
  }
});
