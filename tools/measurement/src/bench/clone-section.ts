// The last section of docs/benchmarks.md. It takes far longer to measure than all the others, so it has its own command.
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { atMost } from "./figures.js";
import { printVerdicts } from "./page.js";

export const pageFile = join(workspaceRoot, "docs/benchmarks.md");

const HEADING = "## From a fresh clone";

const minutes = (value: number): string => `${value.toFixed(1)} min`;

/** The minutes that each command took after the one before it. */
export interface CloneTimes {
  readonly start: number;
  readonly test: number;
  readonly all: number;
}

export function printCloneSection({ start, test, all }: CloneTimes, machine: string): string {
  const method = `\`npm run bench:clone\` clones the last commit, runs \`npm start\`, \`npm test\` and \`npm run test:all\` there in
turn, and writes this section. Turbo's cache starts empty, and pnpm's store is the machine's. The times are by the
clock. The machine: ${machine}.`;
  const verdicts = [
    atMost("start", "`npm start`", start, 6, minutes),
    atMost("test", "`npm test`, after that", test, 10, minutes),
    atMost("all", "Both, and `npm run test:all`", start + test + all, 60, minutes),
  ];
  const notes = {
    start: "Nearly all of it is generating and checking the libraries' chains.",
    test: "Both cores are busy throughout. The command's summary gives each suite's time.",
    all: "The longest suites are conformance, the release rehearsal and the end-to-end tests.",
  };
  return `${HEADING}\n\n${method}\n\n${printVerdicts(verdicts, notes)}\n`;
}

const startIn = (page: string): number => (page.includes(HEADING) ? page.indexOf(HEADING) : page.length);

export const cloneSectionOf = (page: string): string => page.slice(startIn(page));

export const withCloneSection = (page: string, section: string): string =>
  `${`${page.slice(0, startIn(page)).trimEnd()}\n\n${section}`.trimEnd()}\n`;
