import { join } from "node:path";
import { compilerFolder } from "@autofluent/testing/compilers";
import { run } from "@autofluent/testing/run";
import { createScratch, type Scratch } from "@autofluent/testing/scratch";
import { duration, times } from "../figures.js";
import { bundleContestant } from "../race/bundle-contestant.js";
import { race, type Script } from "../race/race.js";
import type { Repeats, Section } from "../section.js";
import { benchRoot } from "../setting.js";
import { COMPILER_OPTIONS, publishedPaths, tsc } from "../tsc.js";
import { completionTask } from "../workloads/completions.js";
import { fiftySetUps, type Library, libraries } from "../workloads/libraries.js";
import type { Style } from "../workloads/steps.js";

const STYLES = ["plain", "chained", "extended"] as const;
const COMPILERS = ["6", "7"] as const;

type Compiler = (typeof COMPILERS)[number];
type Times = Record<Style, number>;

const tscOf = (compiler: Compiler): string => join(compilerFolder(compiler), "bin/tsc");

/** TypeScript 7 is a native program, whose CPU time Node cannot read. So both compilers are timed by the clock. */
async function checkTimes(project: Scratch, library: Library, compiler: Compiler, repeats: Repeats): Promise<Times> {
  const best = { plain: Infinity, chained: Infinity, extended: Infinity };
  for (let round = 0; round < repeats(3); round++) {
    for (const style of STYLES) {
      const { args, cwd } = tsc(project, style, fiftySetUps(library, style), publishedPaths(library.chains));
      const start = performance.now();
      await run(process.execPath, [tscOf(compiler), ...args.slice(1)], { cwd });
      best[style] = Math.min(best[style], performance.now() - start);
    }
  }
  return best;
}

async function completionTimes(
  project: Scratch,
  library: Library,
  compiler: Compiler,
  repeats: Repeats,
): Promise<Times> {
  const contestant = join(benchRoot, "src/bench/contestants", compiler === "7" ? "native-editor.ts" : "editor.ts");
  const service = await bundleContestant(project, contestant, { external: ["typescript", "vscode-jsonrpc"] });
  const script = (style: Style): Script => {
    const compilerOptions = { ...COMPILER_OPTIONS, ...publishedPaths(library.chains) };
    const task = `${style}/task.json`;
    project.write({ [task]: { ...completionTask(library, style), compilerOptions } });
    return [...service, project.path(task), tscOf(compiler)];
  };
  return race(
    { plain: script("plain"), chained: script("chained"), extended: script("extended") },
    { processes: 1, warmUp: repeats(6), rounds: repeats(12) },
  );
}

/** The section, for some of the libraries. */
export const spellingsOf =
  (measured: readonly Library[]): Section =>
  async (repeats) => {
    using project = createScratch({}, { inside: benchRoot });
    async function table(title: string, measure: typeof checkTimes): Promise<string[][]> {
      const rows = [[title, "TypeScript", "Plain", "`fluent()`", "`/extend`"]];
      for (const library of measured) {
        for (const compiler of COMPILERS) {
          const { plain, chained, extended } = await measure(project, library, compiler, repeats);
          const compared = [chained, extended].map((time) => `${duration(time)} (${times(time / plain)})`);
          rows.push([library.label, compiler, duration(plain), ...compared]);
        }
      }
      return rows;
    }
    return {
      title: "Type-checking each spelling",
      method: `The 50 set-ups and the completion of the two sections above, as plain code, with \`fluent()\` and as
extension methods. These are times on the clock: the lowest of a whole run of \`tsc\`, Node's start included, and a
completion after a keystroke. TypeScript 7 uses all cores, and completes in its language server, so its times include
sending the list.`,
      tables: [await table("`tsc`", checkTimes), await table("Completion", completionTimes)],
      verdicts: [],
    };
  };

export const spellings = spellingsOf(libraries);
