// `npm run bench:clone`: times the two commands in a new clone, and writes that section of docs/benchmarks.md.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findChromium } from "@autofluent/testing/chromium";
import { run } from "@autofluent/testing/run";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { pageFile, printCloneSection, withCloneSection } from "./clone-section.js";
import { describeMachine } from "./setting.js";

const { executablePath } = await findChromium();
const browser = executablePath.startsWith(workspaceRoot)
  ? "no browser but the one that the tests fetch"
  : "its own Chromium";
const machine = `${describeMachine()}, with ${browser}`;
const clone = mkdtempSync(join(tmpdir(), "autofluent-clone-"));

/** Runs the script behind an npm command, since npm is no executable on every system. */
function minutesFor(script: string): number {
  const began = performance.now();
  const args = [join(clone, "tools/with-pnpm.mjs"), script];
  const { status } = spawnSync(process.execPath, args, { cwd: clone, stdio: "inherit" });
  const minutes = (performance.now() - began) / 60_000;
  if (status === 0) return minutes;
  throw new Error(`The script ${script} failed after ${minutes.toFixed(1)} minutes. The clone stays in ${clone}.`);
}

await run("git", ["clone", "--quiet", workspaceRoot, clone]);
const start = minutesFor("main");
const section = printCloneSection({ start, test: start + minutesFor("verify") }, machine);
rmSync(clone, { recursive: true });
writeFileSync(pageFile, withCloneSection(readFileSync(pageFile, "utf8"), section));
console.log(`\n${section}`);
