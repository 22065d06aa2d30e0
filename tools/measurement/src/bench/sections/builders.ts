import { join } from "node:path";
import { createScratch } from "@autofluent/testing/scratch";
import type { Tasks } from "../contestants/builders/tasks.js";
import { atMost, duration } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { race } from "../race/race.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";

const TASKS: Record<keyof Tasks, string> = {
  explicit: "every property given",
  defaults: "defaults and one override",
  derived: "one property read from another",
};

export const builders: Section = async (repeats) => {
  using project = createScratch({}, { inside: benchRoot });
  const script = (name: string) =>
    bundleContestant(project, join(benchRoot, `src/bench/contestants/builders/${name}.ts`));
  const [ours, pattern, fishery] = [
    await script("autofluent"),
    await script("builder-pattern"),
    await script("fishery"),
  ];
  const rows: string[][] = [];
  const verdicts: Verdict[] = [];
  for (const [task, label] of Object.entries(TASKS)) {
    const time = await race(
      { ours: [...ours, task], "builder-pattern": [...pattern, task], fishery: [...fishery, task] },
      { processes: repeats(3), warmUp: 30, rounds: 30 },
    );
    rows.push([label, ...Object.values(time).map(duration)]);
    for (const rival of ["builder-pattern", "fishery"] as const) {
      verdicts.push(atMost(`${task}-${rival}`, `Builder, ${label}, against ${rival}`, time.ours / time[rival], 1));
    }
  }
  return {
    title: "Builders",
    method: `One user of six properties, among them a list and a nested address that no two users share. The defaults
include an id that counts up and an address from a nested builder. builder-pattern has no computed defaults, so its
contestant sets those itself. The users are compared.`,
    tables: [[["One user", "fluent-extensions/builder", "builder-pattern", "fishery"], ...rows]],
    verdicts,
  };
};
