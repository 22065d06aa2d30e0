import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printJson, readJson, workspaceRoot } from "@autofluent/workspace/manifest";
import { pnpm } from "@autofluent/workspace/pnpm";
import { cloneSectionOf, pageFile, withCloneSection } from "./clone-section.js";
import { duration } from "./figures.js";
import { type Notes, printPage, printTable, printVerdicts, type Result } from "./page.js";
import { planRun } from "./plan.js";
import type { Section } from "./section.js";
import { builders } from "./sections/builders.js";
import { bundles } from "./sections/bundles.js";
import { cache } from "./sections/cache.js";
import { chains } from "./sections/chains.js";
import { converting } from "./sections/converting.js";
import { editor } from "./sections/editor.js";
import { extensionBundles } from "./sections/extension-bundles.js";
import { extensionTimes } from "./sections/extension-times.js";
import { generation } from "./sections/generation.js";
import { sizes } from "./sections/sizes.js";
import { spellings } from "./sections/spellings.js";
import { types } from "./sections/types.js";
import { benchRoot, describeSetting } from "./setting.js";

const SECTIONS: Record<string, Section> = {
  chains,
  bundles,
  "extension-times": extensionTimes,
  "extension-bundles": extensionBundles,
  sizes,
  types,
  editor,
  spellings,
  generation,
  converting,
  cache,
  builders,
};

const plan = planRun(process.argv.slice(2), SECTIONS);
if ("error" in plan) {
  console.error(plan.error);
  process.exit(2);
}

const notes = readJson<Notes>(benchRoot, "notes.json");
const resultsFile = join(benchRoot, "results.json");
const setting = describeSetting();

/** Replaces one section's figures in results.json, and prints the page from that file. */
function record(name: string, result: Result): void {
  const all: Record<string, Result> = { ...readJson(resultsFile), [name]: result };
  const results = new Map(Object.keys(SECTIONS).flatMap((each) => (all[each] ? [[each, all[each]] as const] : [])));
  writeFileSync(resultsFile, printJson(Object.fromEntries(results)));
  const cloneSection = cloneSectionOf(readFileSync(pageFile, "utf8"));
  writeFileSync(pageFile, withCloneSection(printPage(results, notes), cloneSection));
}

for (const [name, section] of plan.sections) {
  console.log(`\n## ${name}\n`);
  const start = performance.now();
  const findings = await section(plan.repeats);
  if (plan.writesPage) record(name, { ...findings, setting });
  for (const table of findings.tables) console.log(`${printTable(table)}\n`);
  if (findings.verdicts.length > 0) console.log(`${printVerdicts(findings.verdicts, notes)}\n`);
  console.log(`Measured in ${duration(performance.now() - start)}.`);
}

if (plan.writesPage) {
  await pnpm(workspaceRoot, "exec", "biome", "format", "--write", pageFile, resultsFile);
  console.log("\nWrote docs/benchmarks.md.");
}
