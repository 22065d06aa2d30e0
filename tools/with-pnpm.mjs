// Installs the workspace and runs the root script that is named, if any, on a machine that has only Node and npm.
// It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/**
 * The command that starts npm. On Windows `npm` is a `.cmd` file, which Node runs only through a shell, and no library
 * that quotes for that shell is installed yet. So Node runs npm's own script, which on Windows is kept beside Node.
 */
function npmCommand() {
  const { npm_execpath: script } = process.env;
  if (script?.endsWith("npm-cli.js")) return [process.execPath, script];
  if (process.platform !== "win32") return ["npm"];
  return [process.execPath, join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js")];
}

/** @param {string[]} args */
function pnpm(args) {
  const exec = ["exec", "--yes", "--prefer-offline", `--package=${packageManager}`, "--", "pnpm", ...args];
  const [command, ...rest] = [...npmCommand(), ...exec];
  const { status, error } = spawnSync(command, rest, {
    cwd: fileURLToPath(root),
    stdio: "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (error) console.error(`Could not start npm: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

pnpm(["install", "--frozen-lockfile", "--config.update-notifier=false"]);
if (process.argv.length > 2) pnpm(["--silent", "run", ...process.argv.slice(2)]);
