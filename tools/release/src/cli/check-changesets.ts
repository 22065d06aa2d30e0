import { parseArgs } from "node:util";
import { checkChangesets } from "../changesets/check-changesets.js";
import { describeChanges } from "../changesets/describe-changes.js";
import { findBase } from "../changesets/find-base.js";
import { ReleaseError } from "../errors.js";
import { command } from "./command.js";

await command(async (shell) => {
  const { values } = parseArgs({ options: { base: { type: "string" } } });
  const base = await findBase(shell, values.base);
  if (!base) return console.log("There is no earlier commit, so every package is new and needs no changeset.");

  const since = `since ${base.commit.slice(0, 8)} (${base.label})`;
  const complaints = (await checkChangesets(shell, base.commit)).map(({ name, needed, declared, changes }) => {
    const has = declared === "none" ? "has none" : `has only a ${declared} one`;
    return `${name} needs a ${needed} changeset, and ${has}:\n${describeChanges(changes) || "- Its code changed"}`;
  });
  if (complaints.length === 0) return console.log(`Changesets cover every change ${since}.`);
  throw new ReleaseError([`Changes ${since}:`, ...complaints, "Write one with `npm run changeset`."].join("\n\n"));
});
