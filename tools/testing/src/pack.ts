import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.js";
import { type Scratch, workspaceRoot } from "./scratch.js";

/** Version ranges or `file:` addresses, by package name. */
export type Dependencies = Readonly<Record<string, string>>;

/** The folder of a published workspace package. */
export function packageFolder(name: string): string {
  return join(workspaceRoot, name === "autofluent" ? "generator" : `packages/${name}`);
}

/** The version of `dependency` that the workspace package `name` is tested with. */
export function installedVersion(name: string, dependency: string): string {
  const file = join(packageFolder(name), "node_modules", dependency, "package.json");
  return (JSON.parse(readFileSync(file, "utf8")) as { version: string }).version;
}

/** Packs workspace packages as a release would, into `project`. They must have been built. */
export async function pack(project: Scratch, names: readonly string[]): Promise<Dependencies> {
  const tarballs: Record<string, string> = {};
  for (const name of names) {
    const cwd = packageFolder(name);
    if (!existsSync(cwd)) throw new Error(`The workspace has no package ${name}`);
    const tarball = project.path("tarballs", `${name}.tgz`);
    await run("pnpm", ["pack", "--out", tarball], { cwd });
    tarballs[name] = `file:${tarball}`;
  }
  return tarballs;
}

/** Unsets the variables that `npm run` and pnpm set for this workspace, which a user's shell would not have. */
function outsideWorkspace(): NodeJS.ProcessEnv {
  const inherited =
    /^(npm_(package_|lifecycle_|execpath|command|config_(local_prefix|package|call|frozen))|NODE_PATH$)/i;
  return Object.fromEntries(Object.keys(process.env).flatMap((key) => (inherited.test(key) ? [[key, undefined]] : [])));
}

/** Installs tarballs from `pack`, and anything from the registry, as the dependencies of `project`. */
export async function install(
  project: Scratch,
  dependencies: Dependencies,
  manager: "npm" | "pnpm" = "npm",
): Promise<void> {
  // pnpm looks for a tarball's own dependencies in the registry, even if the project has them as files.
  const overrides = Object.fromEntries(Object.entries(dependencies).filter(([, spec]) => spec.startsWith("file:")));
  const manifest = JSON.parse(project.read("package.json")) as object;
  project.write({ "package.json": { ...manifest, dependencies, ...(manager === "pnpm" && { pnpm: { overrides } }) } });
  const flags = manager === "npm" ? ["--no-audit", "--no-fund"] : ["--no-frozen-lockfile", "--ignore-workspace"];
  await run(manager, ["install", "--prefer-offline", ...flags], { cwd: project.dir, env: outsideWorkspace() });
}
