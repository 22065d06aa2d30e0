// Records what a released commit offers, and what its generator writes for the fixture project. See README.md.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "@autofluent/testing/run";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";
import { catalogue } from "@autofluent/workspace/packages";
import { readPackage } from "./catalogue.js";
import { exportsOf } from "./exports.js";
import { recordInputs } from "./inputs.js";
import { commandOf, createProject, fixtures, targets } from "./project.js";

/** One line for each type, so that a diff can be read. */
function printJson(value: any, depth: number): string {
  if (depth === 0 || Array.isArray(value)) return JSON.stringify(value);
  const lines = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${printJson(inner, depth - 1)}`);
  return `{\n${lines.join(",\n")}\n}`;
}

const [commit] = process.argv.slice(2);
if (commit === undefined) throw new Error("Name the released commit to record.");

using temporary = createScratch();
const checkout = temporary.path("checkout");
await run("git", ["clone", "--quiet", "--no-checkout", "--shared", workspaceRoot, checkout]);
const hash = (await run("git", ["rev-parse", "--verify", `${commit}^{commit}`], { cwd: workspaceRoot })).trim();
await run("git", ["checkout", "--quiet", hash], { cwd: checkout });
await run("pnpm", ["install", "--frozen-lockfile", "--prefer-offline"], { cwd: checkout });
await run("pnpm", ["--filter=autofluent", "--filter=unplugin-autofluent", "run", "build"], { cwd: checkout });

using project = createProject(checkout);
await run(process.execPath, [commandOf(checkout), "generate"], { cwd: project.dir });
const lines = await exportsOf(project, checkout);

const folder = join(fixtures, "releases", hash.slice(0, 7));
rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "packages"), { recursive: true });
writeFileSync(join(folder, "exports.txt"), `${lines.join("\n")}\n`);
writeFileSync(join(folder, "inputs.json"), `${printJson(await recordInputs(checkout), 2)}\n`);
for (const name of targets)
  cpSync(project.path(name, "chains"), join(folder, "outputs", name, "chains"), { recursive: true });
for (const { manifest } of catalogue(checkout)) {
  writeFileSync(
    join(folder, "packages", `${manifest.name}.json`),
    `${printJson(readPackage(checkout, manifest.name), 2)}\n`,
  );
}
console.log(`Recorded ${hash} in ${folder}`);
