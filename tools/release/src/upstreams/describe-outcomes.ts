import { code, codeBlock } from "../markdown.js";
import { describeMoves, type Outcome } from "./update-upstreams.js";

/** GitHub refuses a description of more than 65,536 characters, and every library may fail at once. */
const failureLength = 4000;

/** The update's report in Markdown, for the terminal and for the pull request. */
export function describeOutcomes(outcomes: readonly Outcome[]): string {
  const lines = outcomes.map((outcome) => {
    const held = outcome.heldBack.map((reason) => ` Held back: ${code(reason)}.`).join("");
    return `- ${code(outcome.name)}: ${summaryOf(outcome)}.${held}`;
  });
  const failures = outcomes.flatMap(({ name, failure }) =>
    failure === undefined ? [] : [`### Why ${code(name)} failed\n\n${codeBlock(failure.slice(-failureLength))}`],
  );
  return `${[lines.join("\n"), ...failures].join("\n\n")}\n`;
}

function summaryOf(outcome: Outcome): string {
  const moves = describeMoves(outcome);
  if (outcome.failure !== undefined) return `**failed**${moves && ` to move ${moves}`}, and is left as it was`;
  if (!moves) return "up to date";
  const isAlone = outcome.bumps.every(({ name }) => name === outcome.name);
  const bumps = outcome.bumps.map(({ name, level }) => (isAlone ? level : `${level} for ${code(name)}`));
  return `moved ${moves} (${bumps.join(", ") || "nothing to release"})`;
}
