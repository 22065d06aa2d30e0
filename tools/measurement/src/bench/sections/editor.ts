import { join } from "node:path";
import { createScratch } from "@autofluent/testing/scratch";
import type { EditorTask } from "../contestants/editor.js";
import { atMost, duration } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { type Script, race } from "../race/race.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { COMPILER_OPTIONS, publishedPaths } from "../tsc.js";
import { type Library, libraries, preamble } from "../workloads/libraries.js";

type Task = Omit<EditorTask, "compilerOptions">;

function firstSubject({ families: [[types, steps]] }: Library) {
  return { object: `a${types.split(" ")[0]}`, steps };
}

function completionTasks(library: Library): Record<"plain" | "chained", Task> {
  const { object, steps } = firstSubject(library);
  return {
    plain: {
      source: `${preamble(library, "plain")}${object}.`,
      completes: steps.map(({ plain }) => plain.replace(/\W.*/, "")),
    },
    chained: {
      source: `${preamble(library, "chained")}fluent(${object})${steps[0]?.chained}.`,
      completes: steps.map(({ member }) => member),
    },
  };
}

export const editor: Section = async (repeats) => {
  using project = createScratch({}, { inside: benchRoot });
  const service = await bundleContestant(project, join(benchRoot, "src/bench/contestants/editor.ts"));
  const script = (name: string, task: Task, { chains }: Library): Script => {
    const compilerOptions = { ...COMPILER_OPTIONS, ...publishedPaths(chains) };
    project.write({ [`${name}.json`]: { ...task, compilerOptions } });
    return [...service, project.path(`${name}.json`)];
  };
  const schedule = { processes: 1, warmUp: repeats(6), rounds: repeats(12) };

  const verdicts: Verdict[] = [];
  const rows: string[][] = [];
  for (const library of libraries) {
    const tasks = completionTasks(library);
    const { plain, chained } = await race(
      { plain: script("plain", tasks.plain, library), chained: script("chained", tasks.chained, library) },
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
