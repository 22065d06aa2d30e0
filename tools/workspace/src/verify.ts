// `npm test [-- <package>...]`, and with `--all` `npm run test:all`. This script runs before the build, so it must not
// import built code such as the generator.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot as root } from "./manifest.js";
import { allPackages } from "./packages.js";
import { pnpm } from "./pnpm.js";
import { findDrift } from "./verify/drift.js";
import { findAddresses } from "./verify/lockfile.js";
import { chooseSuites } from "./verify/suites.js";
import { reportFile, tallyOf } from "./verify/test-results.js";
import { timeOf, turbo } from "./verify/turbo.js";

const all = process.argv.includes("--all");
const named = process.argv.slice(2).filter((arg) => arg !== "--all");
const suites = chooseSuites(allPackages(root), named, all);
const unknown = named.filter((name) => !suites.some((suite) => suite.name === name));
if (unknown.length > 0) {
  console.error(`No package with tests is named ${unknown.join(" or ")}.`);
  process.exit(1);
}

const failures: string[] = [];
const summary: string[] = [];
let passed = 0;

const addRow = (title: string, time: string, count = ""): number =>
  summary.push(`${title.padEnd(30)} ${time.padStart(8)} ${count.padStart(9)}`.trimEnd());

async function check(title: string, findFaults: () => readonly string[] | Promise<string[]>): Promise<boolean> {
  console.log(`\n== ${title}`);
  const start = performance.now();
  const faults = await findFaults();
  addRow(title, `${Math.round((performance.now() - start) / 1000)} s`);
  failures.push(...faults.map((fault) => `${title}: ${fault}`));
  return faults.length === 0;
}

const unless = (succeeded: boolean): string[] => (succeeded ? [] : ["see the output above"]);

const script = (name: string) => async () => unless(await pnpm(root, "--silent", "run", name));

async function runTests(): Promise<string[]> {
  for (const suite of suites) rmSync(reportFile(suite), { force: true });
  const flags = ["--continue", "--log-order=grouped", "--output-logs=new-only"];
  const { succeeded, tasks } = await turbo(root, "test", ...flags, ...suites.map(({ name }) => `--filter=${name}`));
  const faults = suites.flatMap((suite) => {
    const result = tallyOf(suite);
    addRow(
      `  ${suite.name}`,
      timeOf(tasks.find(({ taskId }) => taskId === `${suite.name}#test`)),
      `${result.passed} ok`,
    );
    passed += result.passed;
    return result.failures.map((failure) => `${suite.name}: ${failure}`);
  });
  return faults.length > 0 ? faults : unless(succeeded);
}

if (!process.stdout.isTTY && !process.env.FORCE_COLOR) process.env.NO_COLOR = "1";

await check("Lockfile", () => findAddresses(readFileSync(join(root, "pnpm-lock.yaml"), "utf8")));
// Building regenerates, and would write over the drift that was just reported.
if (
  (await check("Drift", () => findDrift(root))) &&
  (await check("Build", async () => unless((await turbo(root, "build", "--output-logs=errors-only")).succeeded)))
) {
  await check("Lint and format", script("lint"));
  await check("Types", script("typecheck"));
  if (all) await check("Changesets", script("release:check"));
  await check("Tests", runTests);
}

console.log(`\n${summary.join("\n")}\n`);
for (const failure of failures) console.log(`FAILED ${failure}`);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
