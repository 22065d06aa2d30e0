import { join } from "node:path";
import { createScratch } from "@autofluent/testing/scratch";
import { atMost, duration } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { type Script, race } from "../race/race.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { COMPILER_OPTIONS, publishedPaths } from "../tsc.js";
import { completionTask } from "../workloads/completions.js";
import { type Library, libraries } from "../workloads/libraries.js";
import type { Style } from "../workloads/steps.js";

export const editor: Section = async (repeats) => {
  using project = createScratch({}, { inside: benchRoot });
  const service = await bundleContestant(project, join(benchRoot, "src/bench/contestants/editor.ts"));
  const script = (style: Style, library: Library): Script => {
    const compilerOptions = { ...COMPILER_OPTIONS, ...publishedPaths(library.chains) };
    project.write({ [`${style}.json`]: { ...completionTask(library, style), compilerOptions } });
    return [...service, project.path(`${style}.json`)];
  };
  const schedule = { processes: 1, warmUp: repeats(6), rounds: repeats(12) };

  const verdicts: Verdict[] = [];
  const rows: string[][] = [];
  for (const library of libraries) {
    const { plain, chained } = await race(
      { plain: script("plain", library), chained: script("chained", library) },
      schedule,
    );
    rows.push([library.label, duration(plain), duration(chained)]);
    verdicts.push(
      atMost(
        `completion-${library.id}`,
        `Completion after a step on ${library.label}, against the plain object`,
        chained / plain,
        2,
      ),
    );
  }
  return {
    title: "In the editor",
    method: `TypeScript's language service after a keystroke, on the published declarations, when its checker has no
caches. A completion includes updating the program, and has to offer the members that the type-checking section
uses. As in an editor, files that have not changed are not read again.

A very long chain takes more than linear time to check, and that is the compiler's doing. A chain is one nested
expression, and for each property access the compiler walks up through all that encloses it. A hand-written interface
of five methods that return \`this\` grows at least as fast.`,
    tables: [[["Completion", "Plain object", "After a step"], ...rows]],
    verdicts,
  };
};
