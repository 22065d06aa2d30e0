// Installs the workspace and runs one root script, on a machine that has only Node and npm.
// It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/** @param {string[]} args */
function pnpm(args) {
  const npm = process.env.npm_execpath;
  const exec = ["exec", "--yes", "--prefer-offline", `--package=${packageManager}`, "--", "pnpm", ...args];
  const [command, ...rest] = npm?.endsWith("npm-cli.js") ? [process.execPath, npm, ...exec] : ["npm", ...exec];
  const { status, error } = spawnSync(command, rest, {
    cwd: fileURLToPath(root),
    stdio: "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (error) console.error(`Could not start npm: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

pnpm(["install", "--frozen-lockfile", "--config.update-notifier=false"]);
pnpm(["--silent", "run", ...process.argv.slice(2)]);
