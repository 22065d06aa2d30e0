import { join } from "node:path";
import { createScratch } from "@autofluent/testing/scratch";
import type { EditorTask } from "../contestants/editor.js";
import { atMost, duration } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { type Script, race } from "../race/race.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { COMPILER_OPTIONS } from "../tsc.js";
import { type Library, libraries, preamble, three } from "../workloads/libraries.js";
import { setUp } from "../workloads/steps.js";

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

/** One short chain is checked too quickly to time. */
const COPIES = 10;

function lengthTask(length: number): Task {
  const { object, steps } = firstSubject(three);
  const repeated = Array.from({ length: length / steps.length }, () => steps).flat();
  const chains = Array.from({ length: COPIES }, (_, copy) => setUp("chained", `copy${copy}`, object, repeated));
  const start = preamble(three, "chained");
  return { source: start + chains.join("\n"), primer: start + setUp("chained", "primer", object, steps) };
}

export const editor: Section = async (repeats) => {
  using project = createScratch({}, { inside: benchRoot });
  const service = await bundleContestant(project, join(benchRoot, "src/contestants/editor.ts"));
  const script = (name: string, task: Task): Script => {
    project.write({ [`${name}.json`]: { ...task, compilerOptions: COMPILER_OPTIONS } });
    return [...service, project.path(`${name}.json`)];
  };
  const schedule = { processes: 1, warmUp: repeats(6), rounds: repeats(12) };

  const { short, long } = await race(
    { short: script("short", lengthTask(20)), long: script("long", lengthTask(200)) },
    schedule,
  );
  const verdicts: Verdict[] = [
    {
      ...atMost("long-chain", "Checking a 200-step chain, against a 20-step chain", long / short, 12),
      target: "linear: at most 12.00×",
    },
  ];
  const rows: string[][] = [];
  for (const library of libraries) {
    const tasks = completionTasks(library);
    const { plain, chained } = await race(
      { plain: script("plain", tasks.plain), chained: script("chained", tasks.chained) },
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
    method: `TypeScript's language service after a keystroke, when its checker has no caches. A completion includes
updating the program, and has to offer the members that the type-checking section uses. The long and short chains are
on a three.js \`Mesh\`; another file is checked first, so that the time is that of the steps alone. Linear is taken to
mean ten times the steps in ten times the time, with a fifth to spare.`,
    tables: [
      [["Completion", "Plain object", "After a step"], ...rows],
      [
        ["Checking", "20 steps", "200 steps"],
        ["one chain", duration(short / COPIES), duration(long / COPIES)],
      ],
    ],
    verdicts,
  };
};
