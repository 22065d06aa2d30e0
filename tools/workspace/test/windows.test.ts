// On Windows, npm and pnpm are `.cmd` files. Elsewhere these tests stand in for Windows: the child process takes itself
// for it, finds only `.cmd` files on its PATH, and has a `cmd.exe` that runs the script beside such a file.
import { chmodSync, copyFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "@autofluent/testing/run";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";

const isWindows = process.platform === "win32";
const ECHO = "console.log(JSON.stringify(process.argv.slice(2)));";
const shim = (script: string) => `@"${process.execPath}" "%~dp0${script}" %*\r\n`;

/** Reads `/c "<command> <arguments>"`, in which each word has to be in quotes. */
const CMD = `#!${process.execPath}
const line = process.argv.at(-1).slice(1, -1);
if (!/^("[^"]*" ?)+$/.test(line)) throw new Error("Not quoted: " + line);
const [command, ...args] = line.slice(1, -1).split('" "');
process.argv.splice(2, Infinity, ...args);
require(command.replace(/cmd$/, "js"));`;

const machine = createScratch({
  "package.json": {},
  "cmd.exe": CMD,
  "pnpm.cmd": shim("pnpm.js"),
  "pnpm.js": ECHO,
  "npm.cmd": shim("npm.js"),
  "npm.js": 'console.log(JSON.stringify(process.argv[3] === "konva@^9" ? ["9.10.0", "9.2.0"] : []));',
  "node_modules/npm/bin/npm-cli.js": ECHO,
});
chmodSync(machine.path("cmd.exe"), 0o755);
afterAll(() => machine.remove());

const BE_WINDOWS = 'Object.defineProperty(process, "platform", { value: "win32" });';
const sourceOf = (path: string) => JSON.stringify(pathToFileURL(join(workspaceRoot, "tools", path)).href);

/** Imports a module of the tools as `tool`, and runs `code`, with nothing on the PATH but the `.cmd` files. */
function onWindows(module: string, code: string): Promise<string> {
  const script = `
    // tsx has to find the esbuild of the real platform first.
    await import(${sourceOf("workspace/src/manifest.ts")});
    ${isWindows ? "" : `${BE_WINDOWS} process.env.comspec = ${JSON.stringify(machine.path("cmd.exe"))};`}
    Object.assign(process.env, { PATH: ${JSON.stringify(machine.dir)}, PATHEXT: ".cmd" });
    const tool = await import(${sourceOf(module)});
    ${code}`;
  machine.write({ "script.mjs": script });
  return run(process.execPath, ["--import=tsx", machine.path("script.mjs")], { cwd: workspaceRoot });
}

test("npm test and add-library start pnpm, with its arguments as given", async () => {
  const output = await onWindows("workspace/src/pnpm.ts", 'console.log(await tool.pnpm(".", "format", "a b&c"));');
  expect(output.split(/\r?\n/)).toEqual(['["format","a b&c"]', "true", ""]);
});

test("add-library asks npm about a range", async () => {
  const output = await onWindows(
    "workspace/src/add-library/install.ts",
    'console.log(await tool.lookUp("konva", "^9"));',
  );
  expect(output).toBe("9.10.0\n");
});

test("the tests' own helper starts pnpm", async () => {
  const output = await onWindows("testing/src/run.ts", 'console.log(await tool.run("pnpm", ["pack"]));');
  expect(output.trim()).toBe('["pack"]');
});

test("the script that runs before anything is installed finds npm beside Node", async () => {
  const node = machine.path(basename(process.execPath));
  (isWindows ? copyFileSync : symlinkSync)(process.execPath, node);
  machine.write({ "windows.cjs": `${BE_WINDOWS} process.execPath = ${JSON.stringify(node)};` });
  const args = ["--require", machine.path("windows.cjs"), join(workspaceRoot, "tools/with-pnpm.mjs"), "verify"];
  const output = await run(process.execPath, args, { env: { npm_execpath: undefined, PATH: machine.dir } });
  expect(output).toMatch(/^\["exec",.*"pnpm","install",.*\n\["exec",.*"pnpm","--silent","run","verify"\]\n$/);
});
