import { join } from "node:path";
import type { Env } from "../exec.js";

/** An environment in which npm and pnpm find no registry, proxy, credential or signing service of the machine. */
export function sealedEnv({ PATH, SystemRoot }: Env, home: string): Env {
  return {
    PATH,
    SystemRoot,
    HOME: home,
    USERPROFILE: home,
    npm_config_globalconfig: join(home, "global-npmrc"),
    npm_config_audit: "false",
    npm_config_fetch_retries: "0",
    npm_config_update_notifier: "false",
  };
}
