import assert from "node:assert/strict";
import { readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createScratch, type Scratch } from "@autofluent/testing/scratch";
import { atMost, duration, size } from "../figures.js";
import { type Command, raceCommands, type Usage } from "../race/commands.js";
import type { Section } from "../section.js";
import { benchRoot, installed } from "../setting.js";
import { tsc } from "../tsc.js";
import { syntheticLibrary } from "../workloads/synthetic.js";

/** These commands run for many seconds, which evens out the noise. */
const ROUNDS = 1;

/** Generates into `project`, and hands `verify` the text of index.js. */
function generating(project: Scratch, args: readonly string[], cwd: string, verify: (code: string) => void): Command {
  return {
    args: [installed("autofluent", "bin/autofluent.js"), "generate", ...args, "--out", project.path("out")],
    cwd,
    verify() {
      verify(project.read("out/index.js"));
      rmSync(project.path("out"), { recursive: true });
    },
  };
}

async function babylon() {
  using project = createScratch({}, { inside: benchRoot });
  const folder = realpathSync(installed("babylonjs.autofluent", ""));
  const committed = readFileSync(join(folder, "generated/index.js"), "utf8");
  const check = tsc(project, "check", 'import "@babylonjs/core";', { skipLibCheck: false });
  // Errors in upstream's types do not matter here. One in the import, the options or the syntax would end the check early.
  const verify = (stdout: string) => assert.doesNotMatch(stdout, /^(check\.(ts|json)|error )|error TS1\d{3}:/m);
  const generator = generating(project, [], folder, (code) =>
    assert.ok(code === committed, "It differs from the package"),
  );
  const unconfigured = generating(project, ["@babylonjs/core"], project.dir, (code) =>
    assert.match(code, /^\s*whenBeforeRender\(/m),
  );
  return await raceCommands({ generator, unconfigured, tsc: { ...check, verify } }, ROUNDS);
}

async function synthetic() {
  using small = createScratch(syntheticLibrary(1_000), { inside: benchRoot });
  using large = createScratch(syntheticLibrary(10_000), { inside: benchRoot });
  const command = (project: Scratch, classes: number) =>
    generating(project.write({ "tsconfig.json": {} }), ["./index.d.ts"], project.dir, (code) => {
      for (const step of ["size", "setOffset", "doReset", "whenChange"]) {
        assert.equal(new Set(code.match(new RegExp(`^\\s*${step}\\d+\\(`, "gm"))).size, classes, `Steps named ${step}`);
      }
    });
  return await raceCommands({ small: command(small, 1_000), large: command(large, 10_000) }, ROUNDS);
}

export const generation: Section = async () => {
  const { generator, unconfigured, tsc } = await babylon();
  const { small, large } = await synthetic();
  const row = (label: string, { cpu, memory }: Usage) => [label, duration(cpu), size(memory)];
  return {
    title: "Generating",
    method: `The whole \`autofluent generate\` command, once, into an empty folder. For Babylon.js it runs the package's own
target, which has extension methods, and has to write the package's code; or it is given the library's name alone. \`tsc\` checks the same declarations with \`skipLibCheck\` off. The
synthetic classes inherit up to five deep and have six members of their own; their steps are counted in the output.`,
    tables: [
      [
        ["Command", "CPU time", "Peak memory"],
        row("`tsc` on Babylon.js", tsc),
        row("generating Babylon.js", generator),
        row("generating Babylon.js, unconfigured", unconfigured),
        row("generating 1,000 classes", small),
        row("generating 10,000 classes", large),
      ],
    ],
    verdicts: [
      atMost(
        "babylon-time",
        "Generating Babylon.js, against `tsc` checking its declarations",
        generator.cpu / tsc.cpu,
        3,
      ),
      atMost("babylon-plain", "The same, with no configuration", unconfigured.cpu / tsc.cpu, 3),
      atMost("babylon-memory", "Generating Babylon.js, peak memory", generator.memory, 2e9, size),
      atMost("scale-time", "Generating 10,000 classes, time against 1,000", large.cpu / small.cpu, 12),
      atMost("scale-memory", "Generating 10,000 classes, memory against 1,000", large.memory / small.memory, 12),
    ],
  };
};
