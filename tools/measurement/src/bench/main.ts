import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cloneSectionOf, pageFile, withCloneSection } from "./clone-section.js";
import { duration } from "./figures.js";
import { type Notes, printPage, printTable, printVerdicts } from "./page.js";
import { planRun } from "./plan.js";
import type { Findings, Section } from "./section.js";
import { builders } from "./sections/builders.js";
import { bundles } from "./sections/bundles.js";
import { cache } from "./sections/cache.js";
import { chains } from "./sections/chains.js";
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
  cache,
  builders,
};

const plan = planRun(process.argv.slice(2), SECTIONS);
if ("error" in plan) {
  console.error(plan.error);
  process.exit(2);
}

const notes: Notes = JSON.parse(readFileSync(join(benchRoot, "notes.json"), "utf8"));
const setting = describeSetting();
const results = new Map<string, Findings>();

for (const [name, section] of plan.sections) {
  console.log(`\n## ${name}\n`);
  const start = performance.now();
  const findings = await section(plan.repeats);
  results.set(name, findings);
  for (const table of findings.tables) console.log(`${printTable(table)}\n`);
  if (findings.verdicts.length > 0) console.log(`${printVerdicts(findings.verdicts, notes)}\n`);
  console.log(`Measured in ${duration(performance.now() - start)}.`);
}

if (plan.writesPage) {
  const cloneSection = cloneSectionOf(readFileSync(pageFile, "utf8"));
  writeFileSync(pageFile, withCloneSection(printPage(results, setting, notes), cloneSection));
  console.log("\nWrote docs/benchmarks.md.");
}
