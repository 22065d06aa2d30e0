import { createScratch, type Scratch } from "@autofluent/testing/scratch";
import { atMost, count, duration, size } from "../figures.js";
import { raceCommands } from "../race/commands.js";
import type { Section, Verdict } from "../section.js";
import { benchRoot } from "../setting.js";
import { publishedPaths, tsc } from "../tsc.js";
import { anyTagSetUp, dom, fiftySetUps, libraries } from "../workloads/libraries.js";

const TAGS = [
  ["any-tag", "any tag name", "(tag: keyof HTMLElementTagNameMap)"],
  ["generic-tag", "a type parameter", "<Tag extends keyof HTMLElementTagNameMap>(tag: Tag)"],
] as const;

async function checkAnyTag(project: Scratch, signature: string): Promise<{ instantiations: number; memory: number }> {
  const options = { ...publishedPaths(dom.chains), extendedDiagnostics: true };
  let instantiations = 0;
  const verify = (stdout: string): void => {
    instantiations = Number(/^Instantiations:\s+(\d+)/m.exec(stdout)?.[1]);
    if (!instantiations || stdout.includes("error TS")) throw new Error("It did not compile, or gave no count");
  };
  const { tag } = await raceCommands({ tag: { ...tsc(project, "tag", anyTagSetUp(signature), options), verify } }, 1);
  return { instantiations, memory: tag.memory };
}

export const types: Section = async (repeats) => {
  using project = createScratch({}, { inside: benchRoot });
  const rows: string[][] = [];
  const verdicts: Verdict[] = [];
  for (const library of libraries) {
    const { plain, chained } = await raceCommands(
      {
        plain: tsc(project, "plain", fiftySetUps(library, "plain")),
        chained: tsc(project, "chained", fiftySetUps(library, "chained"), publishedPaths(library.chains)),
      },
      repeats(3),
    );
    rows.push([library.label, duration(plain.cpu), duration(chained.cpu)]);
    verdicts.push(
      atMost(
        `types-${library.id}`,
        `Type-checking 50 chains on ${library.label}, against plain code`,
        chained.cpu / plain.cpu,
        library.checkLimit,
      ),
    );
  }
  const tagRows: string[][] = [];
  for (const [id, label, signature] of TAGS) {
    const { instantiations, memory } = await checkAnyTag(project, signature);
    tagRows.push([label, count(instantiations), size(memory)]);
    const measure = `Instantiations for a chain on \`createElement(tag)\`, ${label}`;
    verdicts.push(atMost(id, measure, instantiations, 150_000, count));
  }
  return {
    title: "Type-checking",
    method: `A whole run of \`tsc\`, strict and with \`skipLibCheck\`, on one file of 50 set-ups: five steps each, on 25
different types, event handlers included. Both files are printed from one list of steps and have to compile. The plain
one does not import the chains' package, and the other reads its published declarations. The second table is of one
such chain on \`document.createElement(tag)\`, which is a union of every kind of element.`,
    tables: [
      [["`tsc`, CPU time", "Plain", "Chains"], ...rows],
      [["`tag` is", "Instantiations", "Peak memory"], ...tagRows],
    ],
    verdicts,
  };
};
