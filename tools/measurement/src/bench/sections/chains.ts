import { createScratch } from "@autofluent/testing/scratch";
import { compiling } from "../bundle.js";
import { atMost, duration, times } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { race } from "../race/race.js";
import type { Repeats, Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { CLASSES, type LoopStyle, sceneLoop } from "../workloads/scene-loop.js";

const LABELS = {
  plain: "plain statements",
  compiled: "compiled chain",
  uncompiled: "uncompiled chain",
  compact: "compact chain",
  assign: "`Object.assign`",
  proxy: "a `Proxy` chain",
  lodash: "lodash's wrapper",
};

async function raceOn(classes: readonly string[], repeats: Repeats) {
  using project = createScratch({}, { inside: benchRoot });
  const source = (style: LoopStyle) =>
    project.write({ [`${style}.js`]: sceneLoop(style, classes) }).path(`${style}.js`);
  const scripts = {
    plain: await bundleContestant(project, source("plain")),
    compiled: await bundleContestant(project, source("chain"), { plugins: await compiling() }),
    uncompiled: await bundleContestant(project, source("chain")),
    compact: await bundleContestant(project, source("compact")),
    assign: await bundleContestant(project, source("assign")),
    proxy: await bundleContestant(project, source("proxy")),
    lodash: await bundleContestant(project, source("lodash")),
  };
  return await race(scripts, { processes: repeats(5), warmUp: 25, rounds: 40 });
}

export const chains: Section = async (repeats) => {
  const one = await raceOn(CLASSES.slice(0, 1), repeats);
  const nine = await raceOn(CLASSES, repeats);
  const beats = (rival: keyof typeof LABELS, chain: "compact" | "uncompiled" = "uncompiled"): Verdict => ({
    id: `${chain === "compact" ? "compact-" : ""}nine-classes-${rival}`,
    measure: `${chain === "compact" ? "Compact" : "Uncompiled"} chain, nine classes, against ${LABELS[rival]}`,
    target: `below ${times(1)}`,
    figure: times(nine[chain] / nine[rival]),
    holds: nine[chain] < nine[rival],
  });
  const names = Object.keys(LABELS) as (keyof typeof LABELS)[];
  return {
    title: "Chains at run time",
    method: `Six steps on existing three.js objects: five assignments and \`position.set\`. With nine classes, each class has
its own copy of the code, so the plain statements still see one class each while a chain's methods see all nine.
\`Object.assign\` and lodash take the five properties in one call. The compact chain is not compiled: every step
runs on it. The objects' final states are compared.`,
    tables: [
      [
        ["Six steps", "One class", "Nine classes"],
        ...names.map((name) => [LABELS[name], duration(one[name]), duration(nine[name])]),
      ],
    ],
    verdicts: [
      atMost(
        "compiled-one-class",
        "Compiled chain, one class, against plain statements",
        one.compiled / one.plain,
        1.05,
      ),
      atMost(
        "compiled-nine-classes",
        "Compiled chain, nine classes, against plain statements",
        nine.compiled / nine.plain,
        1.05,
      ),
      atMost(
        "uncompiled-one-class",
        "Uncompiled chain, one class, against plain statements",
        one.uncompiled / one.plain,
        1.25,
      ),
      beats("assign"),
      beats("proxy"),
      beats("lodash"),
      beats("assign", "compact"),
    ],
  };
};
