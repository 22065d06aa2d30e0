import { readFileSync, realpathSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createScratch, type Files, type Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import { exec, type Shell } from "../../src/exec.js";
import { publishScriptFor, publishTask } from "../../src/publish/release.js";
import { commitAll, detached } from "../../src/rehearsal/copy-work-tree.js";

export type Toy = Scratch & { readonly shell: Shell };

/** A public package in packages/, with the real publishing script. */
export function toyPackage(folder: string, { scripts, ...manifest }: Record<string, any> = {}): Files {
  const path = `packages/${folder}`;
  const publishing = { [publishTask]: publishScriptFor(path) };
  return {
    [`${path}/package.json`]: { name: folder, version: "1.0.0", ...manifest, scripts: { ...publishing, ...scripts } },
  };
}

/** The real configuration, without its comments and what it says about particular packages. */
function turboConfig(): object {
  const text = readFileSync(join(workspaceRoot, "turbo.json"), "utf8").replace(/^\s*\/\/.*$/gm, "");
  return JSON.parse(text, (key, value) => {
    if (key === "dependsOn") return value.filter((task: string) => !task.includes("#"));
    return key.includes("#") ? undefined : value;
  });
}

/** A small repository with the real Turbo tasks and release tools. Nothing is committed or installed yet. */
export async function createToy(files: Files, env: Record<string, string> = {}): Promise<Toy> {
  const { packageManager, engines } = readManifest(workspaceRoot) as any;
  const turbo = realpathSync(join(workspaceRoot, "node_modules", "turbo"));
  const toy = createScratch({
    "package.json": {
      name: "toy",
      private: true,
      packageManager,
      engines,
      devDependencies: { turbo: `link:${turbo}` },
    },
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "turbo.json": turboConfig(),
    ".gitignore": "node_modules/\n.turbo/\ndist/\n/tools\n*.log\n",
    ".changeset/README.md": "Not a changeset.\n",
    ...files,
  });
  symlinkSync(join(workspaceRoot, "tools"), toy.path("tools"), "junction");
  const PATH = [join(workspaceRoot, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const shell = { cwd: toy.dir, env: { ...detached(process.env), PATH, ...env } };
  await exec(shell, "git", "init", "--quiet", "--initial-branch=main");
  return Object.assign(toy, { shell });
}

export async function installAndCommit({ shell }: Toy): Promise<void> {
  await exec(shell, "pnpm", "install", "--no-frozen-lockfile");
  await commitAll(shell, "Start");
}
