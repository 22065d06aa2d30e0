import assert from "node:assert/strict";
import { copyRealCode, createProjectFor, MAPLIBRE, type RealCode, TWEAKPANE } from "@autofluent/testing/real-code";
import type { Scratch } from "@autofluent/testing/scratch";
import { atMost, count, duration, size } from "../figures.js";
import { type Command, raceCommands, type Usage } from "../race/commands.js";
import type { Section } from "../section.js";
import { benchRoot, installed } from "../setting.js";
import { RUNS_PER_FILE, scenes } from "../workloads/scenes.js";

/** The `totals` that `autofluent convert --json` prints. */
interface Totals {
  readonly files: number;
  readonly converted: number;
  readonly steps: number;
  readonly savedTokens: number;
  readonly left: Readonly<Record<string, number>>;
}

const THREE = { chains: "three.autofluent", imports: ["three", "@types/three"] };

async function timeConvert(project: Scratch, module: string): Promise<Usage & Totals> {
  let totals: Totals | undefined;
  const command: Command = {
    args: [installed("autofluent", "bin/autofluent.js"), "convert", "src", "--with", module, "--json"],
    cwd: project.dir,
    verify(stdout) {
      const result = JSON.parse(stdout) as { ok: boolean; totals: Totals };
      assert.ok(result.ok);
      totals = result.totals;
    },
  };
  const { usage } = await raceCommands({ usage: command }, 1);
  assert.ok(totals);
  return { ...usage, ...totals };
}

async function timeTsc(project: Scratch): Promise<Usage> {
  return (await raceCommands({ tsc: { args: [installed("typescript", "lib/tsc.js")], cwd: project.dir } }, 1)).tsc;
}

async function convertScenes(project: Scratch, module: string): Promise<Usage> {
  const result = await timeConvert(project, module);
  assert.equal(result.converted, result.files * RUNS_PER_FILE, "Runs converted");
  return result;
}

async function synthetic(files: number) {
  using small = createProjectFor(THREE, benchRoot).write(scenes(files));
  using large = createProjectFor(THREE, benchRoot).write(scenes(10 * files));
  return {
    tsc: await timeTsc(small),
    fluent: await convertScenes(small, THREE.chains),
    extend: await convertScenes(small, `${THREE.chains}/extend`),
    tenfold: await convertScenes(large, THREE.chains),
  };
}

async function realRows(code: RealCode): Promise<string[][]> {
  using project = copyRealCode(code, benchRoot);
  const rows: string[][] = [];
  for (const module of [code.chains, `${code.chains}/extend`]) {
    const { files, converted, steps, savedTokens, left, cpu } = await timeConvert(project, module);
    const { untyped = 0, "no-step": without = 0 } = left;
    const statements = Object.values(left).reduce((sum, each) => sum + each, steps) - untyped;
    const share = `${((100 * (statements - without)) / statements).toFixed(1)}%`;
    const counts = [converted, steps, savedTokens].map(count);
    rows.push([
      `${code.name}, ${count(files)} files`,
      `\`${module}\``,
      count(statements),
      share,
      ...counts,
      duration(cpu),
    ]);
  }
  return rows;
}

export const converting: Section = async (repeats) => {
  const files = repeats(300);
  const { tsc, fluent, extend, tenfold } = await synthetic(files);
  const real = [...(await realRows(TWEAKPANE)), ...(await realRows(MAPLIBRE))];
  const [few, many] = [`${count(files)} files`, `${count(10 * files)} files`];
  const row = (label: string, { cpu, memory }: Usage) => [label, duration(cpu), size(memory)];
  return {
    title: "Converting",
    method: `The whole \`autofluent convert\` command, once, with its check and without \`--write\`. The synthetic files use
three.js and have ${RUNS_PER_FILE} runs each, all of which must be converted. The real ones are the sources in two npm packages,
without their tests. Their statements are the assignments and calls that stand alone and have a step or a member of the
DOM or of a dependency, so the dependencies lower the share. Tokens are those of the language, within the runs: a
changed file also gains an import, of 3 tokens for \`/extend\` and 7 for \`fluent\`.`,
    tables: [
      [
        ["Command", "CPU time", "Peak memory"],
        row(`\`tsc\` on ${few}`, tsc),
        row(`converting ${few} to \`fluent()\``, fluent),
        row(`converting ${few} to \`/extend\``, extend),
        row(`converting ${many} to \`fluent()\``, tenfold),
      ],
      [
        [
          "Sources",
          "With",
          "Statements",
          "Have a step",
          "Runs converted",
          "Their statements",
          "Tokens saved",
          "CPU time",
        ],
        ...real,
      ],
    ],
    verdicts: [
      atMost("convert-time", `Converting ${few} to \`fluent()\`, against \`tsc\``, fluent.cpu / tsc.cpu, 4),
      atMost("convert-extend-time", `Converting ${few} to \`/extend\`, against \`tsc\``, extend.cpu / tsc.cpu, 4),
      atMost("convert-scale", `Converting ${many}, time against ${few}`, tenfold.cpu / fluent.cpu, 10),
    ],
  };
};
