import { createScratch } from "@autofluent/testing/scratch";
import { atMost, duration } from "../figures.js";
import { raceCommands } from "../race/commands.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { tsc } from "../tsc.js";
import { fiftySetUps, libraries } from "../workloads/libraries.js";

export const types: Section = async (repeats) => {
  using project = createScratch({}, { inside: benchRoot });
  const rows: string[][] = [];
  const verdicts: Verdict[] = [];
  for (const library of libraries) {
    const { plain, chained } = await raceCommands(
      {
        plain: tsc(project, "plain", fiftySetUps(library, "plain")),
        chained: tsc(project, "chained", fiftySetUps(library, "chained")),
      },
      repeats(3),
    );
    rows.push([library.label, duration(plain.cpu), duration(chained.cpu)]);
    verdicts.push(
      atMost(
        `types-${library.id}`,
        `Type-checking 50 chains on ${library.label}, against plain code`,
        chained.cpu / plain.cpu,
        1.5,
      ),
    );
  }
  return {
    title: "Type-checking",
    method: `A whole run of \`tsc\`, strict and with \`skipLibCheck\`, on one file of 50 set-ups: five steps each, on 25
different types, event handlers included. Both files are printed from one list of steps and have to compile. The plain
one does not import the chains' package.`,
    tables: [[["`tsc`, CPU time", "Plain", "Chains"], ...rows]],
    verdicts,
  };
};
