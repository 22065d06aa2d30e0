import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { bin, configOf, createProject, lamp } from "./command.js";

test("--watch follows imports, new files and the configuration, and outlives errors", async () => {
  const project = createProject({ "src/lamp.ts": lamp, ...configOf({ input: "src", out: "out" }) });
  const child = spawn(process.execPath, [bin, "generate", "--watch"], {
    cwd: project.dir,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
    project.remove();
  });
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => (log += text));
  const expectStep = (name: string) => expect.poll(() => project.read("out/index.js")).toContain(`${name}(`);

  await expectStep("watts");
  project.write({ "src/desk.ts": 'import { Base } from "../lib/base.js";\nexport class Desk extends Base {}' });
  await expect.poll(() => log).toContain('cannot find the types of "../lib/base.js"');
  await expectStep("watts");

  project.write({ "lib/base.ts": "export class Base { width = 1 }" });
  await expectStep("width");
  project.write({ "lib/base.ts": "export class Base { depth = 1 }" });
  await expectStep("depth");
  project.write(configOf({ input: "src", out: "out", prefixes: { setter: "with" } }));
  await expectStep("withDepth");
  expect(child.exitCode).toBeNull();
});
