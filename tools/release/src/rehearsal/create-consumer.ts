import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { writeManifest } from "@autofluent/workspace/manifest";
import type { Shell } from "../exec.js";
import { sealedEnv } from "../publish/sealed-env.js";

/** An empty project of a user who knows only the given registry, and has nothing in any cache. */
export function createConsumer({ env, signal }: Shell, parent: string, registry: string): Shell {
  const home = mkdtempSync(join(parent, "user-"));
  const cwd = join(home, "project");
  mkdirSync(cwd);
  writeManifest(cwd, { private: true });
  return { cwd, signal, env: { ...sealedEnv(env, home), npm_config_registry: registry } };
}
