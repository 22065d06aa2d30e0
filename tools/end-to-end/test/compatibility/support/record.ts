// Records what a released commit offers, and what its generator writes for the fixture project. See README.md.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, tryRun } from "@autofluent/testing/run";
import { createScratch, workspaceRoot } from "@autofluent/testing/scratch";
import { catalogue } from "@autofluent/workspace/packages";
import { readPackage } from "./catalogue.js";
import { exportsOf } from "./exports.js";
import { recordInputs } from "./inputs.js";
import { writeRecord } from "./outputs.js";
import { additions, commandOf, createProject, fixtures, targets } from "./project.js";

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
const added: string[] = [];
for (const each of additions) {
  const { status } = await tryRun("git", ["merge-base", "--is-ancestor", each, hash], { cwd: workspaceRoot });
  if (status === 0) added.push(each);
}
for (const each of [".", ...added])
  await run(process.execPath, [commandOf(checkout), "generate"], { cwd: project.path(each) });
const lines = await exportsOf(project, checkout);

const folder = join(fixtures, "releases", hash.slice(0, 7));
rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "packages"), { recursive: true });
writeFileSync(join(folder, "exports.txt"), `${lines.join("\n")}\n`);
writeRecord(join(folder, "inputs.json.gz"), await recordInputs(checkout));
for (const name of [...targets, ...added])
  cpSync(project.path(name, "chains"), join(folder, "outputs", name, "chains"), { recursive: true });
for (const { name } of catalogue(checkout))
  writeRecord(join(folder, "packages", `${name}.json.gz`), await readPackage(checkout, name));
console.log(`Recorded ${hash} in ${folder}`);
