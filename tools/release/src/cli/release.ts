import { parseArgs } from "node:util";
import { exec } from "../exec.js";
import { release } from "../publish/release.js";
import { command } from "./command.js";

await command(async (shell) => {
  // It takes no options, and one such as --dry-run must stop it rather than be ignored.
  parseArgs({});
  const registry = await exec(shell, "npm", "config", "get", "registry");
  const published = await release({ ...shell, verbose: true }, { registry, rehearsal: false, test: true });
  console.log(published.length > 0 ? `Published ${published.join(", ")}.` : "Every version is published already.");
});
