import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import { expect, test } from "vitest";
import { exec } from "../src/exec.js";
import { copyWorkTree } from "../src/rehearsal/copy-work-tree.js";
import { createConsumer } from "../src/rehearsal/create-consumer.js";
import { runChains } from "../src/rehearsal/install-checks.js";
import { startRegistryFor } from "../src/rehearsal/sandbox.js";

test("the git steps of docs/install.md give a working package, with none of ours in the registry", async () => {
  using temp = createScratch();
  const repository = await copyWorkTree({ cwd: workspaceRoot, env: process.env }, temp.path("autofluent"));
  await using registry = await startRegistryFor(repository, temp.path("registry"));
  const project = createConsumer(repository, temp.dir, registry.url);

  const page = readFileSync(join(workspaceRoot, "docs", "install.md"), "utf8").split("## Straight from git")[1] ?? "";
  const block = (language: string) =>
    (new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(page)?.[1] ?? "").replaceAll(
      "/path/to/autofluent",
      repository.cwd,
    );
  writeFileSync(join(project.cwd, "pnpm-workspace.yaml"), block("yaml"));
  // The page names no release of three.js, and the newest one may be beyond the package's range.
  const pin = readManifest(join(workspaceRoot, "packages", "three.autofluent")).devDependencies?.three;
  await exec(project, "sh", "-c", block("sh").replace(/ (@types\/)?three(?=\s)/g, `$&@${pin}`));

  expect(readManifest(project.cwd).dependencies?.["three.autofluent"]).toContain("#path:/packages/three.autofluent");
  await runChains(project);
});
