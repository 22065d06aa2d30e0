// `npm test [-- <package>...]`. It runs before the build, so it must not import built code such as the generator.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot as root, workspacePackages } from "./catalogue.js";
import { pnpm, turbo } from "./pnpm.js";
import { findDrift } from "./verify/drift.js";
import { testInLanes } from "./verify/lanes.js";
import { findAddresses } from "./verify/lockfile.js";
import { reportFile, tallyOf } from "./verify/test-results.js";

const wanted = process.argv.slice(2);
const tested = workspacePackages(root).filter(
  ({ manifest }) => manifest.scripts?.test && (wanted.length === 0 || wanted.includes(manifest.name)),
);
const unknown = wanted.filter((name) => !tested.some(({ manifest }) => manifest.name === name));
if (unknown.length > 0) {
  console.error(`No package with tests is named ${unknown.join(" or ")}.`);
  process.exit(1);
}

const failures: string[] = [];
let passed = 0;

async function check(title: string, findFaults: () => readonly string[] | Promise<string[]>): Promise<boolean> {
  console.log(`\n== ${title}`);
  const faults = await findFaults();
  failures.push(...faults.map((fault) => `${title}: ${fault}`));
  return faults.length === 0;
}

const unless = (succeeded: boolean): string[] => (succeeded ? [] : ["see the output above"]);

async function runTests(): Promise<string[]> {
  for (const each of tested) rmSync(reportFile(each), { force: true });
  const succeeded = await testInLanes(
    root,
    tested.map(({ manifest }) => manifest.name),
  );
  const faults = tested.flatMap((each) => {
    const result = tallyOf(each);
    console.log(`${each.manifest.name.padEnd(28)} ${String(result.passed).padStart(5)} ok`);
    passed += result.passed;
    return result.failures.map((failure) => `${each.manifest.name}: ${failure}`);
  });
  return faults.length > 0 ? faults : unless(succeeded);
}

if (!process.stdout.isTTY && !process.env.FORCE_COLOR) process.env.NO_COLOR = "1";

await check("Lockfile", () => findAddresses(readFileSync(join(root, "pnpm-lock.yaml"), "utf8")));
// Building regenerates, and would write over the drift that was just reported.
if (
  (await check("Drift", () => findDrift(root))) &&
  (await check("Build", () => unless(turbo(root, "build", "--output-logs=errors-only"))))
) {
  await check("Lint and format", () => unless(pnpm(root, "--silent", "run", "lint")));
  await check("Types", () => unless(pnpm(root, "--silent", "run", "typecheck")));
  await check("Tests", runTests);
}

console.log();
for (const failure of failures) console.log(`FAILED ${failure}`);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
