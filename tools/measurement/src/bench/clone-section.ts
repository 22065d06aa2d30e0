// The last section of docs/benchmarks.md. It takes far longer to measure than all the others, so it has its own command.
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { atMost } from "./figures.js";
import { printVerdicts } from "./page.js";

export const pageFile = join(workspaceRoot, "docs/benchmarks.md");

const HEADING = "## From a fresh clone";

const minutes = (value: number): string => `${value.toFixed(1)} min`;

export function printCloneSection({ start, test }: { start: number; test: number }, machine: string): string {
  const method = `\`npm run bench:clone\` clones the last commit, runs both commands there, and writes this section. Turbo's
cache is empty, and pnpm's store is the machine's. The times are by the clock. That of \`npm test\` includes
\`npm start\`, since it builds first. The machine: ${machine}.`;
  const verdicts = [atMost("start", "`npm start`", start, 6, minutes), atMost("test", "`npm test`", test, 25, minutes)];
  const notes = {
    start: "Nearly all of it is generating and checking the libraries' chains.",
    test: "Both cores are busy throughout. The longest suites are the conformance checks; the release tools', whose rehearsal generates three.js twice and publishes every package; and the acceptance tests, which install the packages and run them in frameworks.",
  };
  return `${HEADING}\n\n${method}\n\n${printVerdicts(verdicts, notes)}\n`;
}

const startIn = (page: string): number => (page.includes(HEADING) ? page.indexOf(HEADING) : page.length);

export const cloneSectionOf = (page: string): string => page.slice(startIn(page));

export const withCloneSection = (page: string, section: string): string =>
  `${`${page.slice(0, startIn(page)).trimEnd()}\n\n${section}`.trimEnd()}\n`;
