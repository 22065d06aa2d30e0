import { join } from "node:path";
import { allPackages, type Package, publicPackages } from "@autofluent/workspace/packages";
import { exec, install, type Preparation, type Shell, turbo } from "../exec.js";
import { release } from "../publish/release.js";
import { createTemp } from "../temp.js";
import { commitAll, copyWorkTree } from "./copy-work-tree.js";
import { createConsumer } from "./create-consumer.js";
import { type LocalRegistry, startRegistry } from "./start-registry.js";

/** A temporary copy of the workspace, and a registry for it. */
export interface Sandbox extends AsyncDisposable {
  readonly shell: Shell;
  readonly registry: LocalRegistry;
  readonly preparation: Preparation;
  packages(): Package[];
  /** Applies the changesets and commits, as merging the version pull request does. */
  version(): Promise<void>;
  release(): Promise<string[]>;
  newConsumer(): Shell;
}

/** With `isGenerated`, the copy is generated once, as it stands, and not again for its new versions. */
export async function createSandbox(source: Shell, preparation: Preparation): Promise<Sandbox> {
  const temp = createTemp("rehearsal");
  try {
    const copy = await copyWorkTree(source, join(temp.dir, "workspace"));
    // Turbo's entries are named after their inputs, so the copy can share them: only what differs is built.
    const shell = { ...copy, env: { ...copy.env, TURBO_CACHE_DIR: join(source.cwd, ".turbo", "cache") } };
    await install(shell, "frozen");
    if (preparation.isGenerated) await turbo(shell, "regenerate", "--output-logs=errors-only");
    const registry = await startRegistryFor(source, join(temp.dir, "registry"));
    return {
      shell,
      registry,
      preparation,
      packages: () => publicPackages(shell.cwd),
      async version() {
        await exec(shell, process.execPath, "node_modules/@changesets/cli/bin.js", "version");
        await commitAll(shell, "Version the packages");
      },
      release: () => release(shell, { registry: registry.url, rehearsal: true, ...preparation }),
      newConsumer: () => createConsumer(shell, temp.dir, registry.url),
      async [Symbol.asyncDispose]() {
        await registry[Symbol.asyncDispose]();
        temp[Symbol.dispose]();
      },
    };
  } catch (error) {
    temp[Symbol.dispose]();
    throw error;
  }
}

/** Starts a local registry for the workspace's packages. It fetches all others from the registry that npm is set to. */
export async function startRegistryFor(shell: Shell, dir: string): Promise<LocalRegistry> {
  const names = allPackages(shell.cwd).map(({ name }) => name);
  const uplink = await exec(shell, "npm", "config", "get", "registry");
  return startRegistry({ dir, names, uplink, env: shell.env });
}
