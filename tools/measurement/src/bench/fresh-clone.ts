// `npm run bench:clone`: times the three commands in a new clone, and writes that section of docs/benchmarks.md.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findChromium } from "@autofluent/testing/chromium";
import { run, tryRun } from "@autofluent/testing/run";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { pageFile, printCloneSection, withCloneSection } from "./clone-section.js";
import { describeMachine } from "./setting.js";

const { executablePath } = await findChromium();
const browser = executablePath.startsWith(workspaceRoot)
  ? "no browser but the one that the tests fetch"
  : "its own Chromium";
const machine = `${describeMachine()}, with ${browser}`;
const clone = mkdtempSync(join(tmpdir(), "autofluent-clone-"));

async function minutesFor(script: string): Promise<number> {
  const began = performance.now();
  const { status } = await tryRun("npm", ["run", script], { cwd: clone, output: "show" });
  const minutes = (performance.now() - began) / 60_000;
  if (status === 0) return minutes;
  throw new Error(`The script ${script} failed after ${minutes.toFixed(1)} minutes. The clone stays in ${clone}.`);
}

await run("git", ["clone", "--quiet", workspaceRoot, clone]);
const times = { start: await minutesFor("start"), test: await minutesFor("test"), all: await minutesFor("test:all") };
const section = printCloneSection(times, machine);
rmSync(clone, { recursive: true });
writeFileSync(pageFile, withCloneSection(readFileSync(pageFile, "utf8"), section));
console.log(`\n${section}`);
