import { createScratch } from "@autofluent/testing/scratch";
import { compiling } from "../bundle.js";
import { atMost, count, duration } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { type Command, raceCommands } from "../race/commands.js";
import { race } from "../race/race.js";
import { assertSameWork } from "../same-work.js";
import type { Repeats, Section } from "../section.js";
import { benchRoot } from "../setting.js";
import { CLASSES, sceneLoop } from "../workloads/scene-loop.js";
import { unrelatedModules } from "../workloads/unrelated-modules.js";

const EXTEND = "three.autofluent/extend";
const MODULES = 1000;

async function raceOn(classes: readonly string[], repeats: Repeats) {
  using project = createScratch(
    { "plain.js": sceneLoop("plain", classes), "extended.js": sceneLoop("extended", classes) },
    { inside: benchRoot },
  );
  const scripts = {
    plain: await bundleContestant(project, project.path("plain.js")),
    compiled: await bundleContestant(project, project.path("extended.js"), { plugins: await compiling(EXTEND) }),
    uncompiled: await bundleContestant(project, project.path("extended.js")),
  };
  return await race(scripts, { processes: repeats(5), warmUp: 25, rounds: 40 });
}

const BUILD = `import autofluent from "unplugin-autofluent/vite";
import { build } from "vite";
const [outDir, ...extensions] = process.argv.slice(2);
const rolldownOptions = { input: "main.ts", output: { entryFileNames: "main.js" } };
await build({ configFile: false, logLevel: "error", plugins: [autofluent({ extensions })], build: { outDir, rolldownOptions } });`;

async function raceBuilds(repeats: Repeats) {
  using project = createScratch({ ...unrelatedModules(MODULES), "build.js": BUILD }, { inside: benchRoot });
  const command = (...args: string[]): Command => ({ args: ["build.js", ...args], cwd: project.dir });
  const usage = await raceCommands({ without: command("without"), with: command("with", EXTEND) }, repeats(10));
  assertSameWork({ without: project.read("without/main.js"), with: project.read("with/main.js") });
  return usage;
}

export const extensionTimes: Section = async (repeats) => {
  const one = await raceOn(CLASSES.slice(0, 1), repeats);
  const nine = await raceOn(CLASSES, repeats);
  const builds = await raceBuilds(repeats);
  const labels = { plain: "plain statements", compiled: "compiled", uncompiled: "on the prototypes" } as const;
  return {
    title: "Extension methods at run time and in a build",
    method: `The six steps of the section \`chains\`, as extension methods. The build is a whole run of Vite, with the
plugin, on ${count(MODULES)} TypeScript modules that use no step. A quarter of them call a method that is named like one.
The option lists \`${EXTEND}\`, and the two bundles have to be the same.`,
    tables: [
      [
        ["Six extension methods", "One class", "Nine classes"],
        ...(["plain", "compiled", "uncompiled"] as const).map((name) => [
          labels[name],
          duration(one[name]),
          duration(nine[name]),
        ]),
      ],
      [
        [`A build of ${count(MODULES)} modules`, "CPU time"],
        ["without `extensions`", duration(builds.without.cpu)],
        ["with `extensions`", duration(builds.with.cpu)],
      ],
    ],
    verdicts: [
      atMost(
        "extension-one-class",
        "Compiled extension methods, one class, against plain statements",
        one.compiled / one.plain,
        1.15,
      ),
      atMost(
        "extension-nine-classes",
        "Compiled extension methods, nine classes, against plain statements",
        nine.compiled / nine.plain,
        1.15,
      ),
      atMost(
        "extension-build",
        "A build that uses no step, with `extensions` against without",
        builds.with.cpu / builds.without.cpu,
        1.1,
      ),
    ],
  };
};
