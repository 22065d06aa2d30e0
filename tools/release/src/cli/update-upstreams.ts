import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { describeOutcomes } from "../upstreams/describe-outcomes.js";
import { updateUpstreams } from "../upstreams/update-upstreams.js";
import { command } from "./command.js";

await command(async (shell) => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { report: { type: "string" }, "skip-tests": { type: "boolean" } },
  });
  const outcomes = await updateUpstreams(shell, {
    only: positionals,
    test: !values["skip-tests"],
    onStart: (name) => console.error(`Updating ${name}`),
  });
  const report = describeOutcomes(outcomes);
  console.log(report);
  if (values.report) writeFileSync(values.report, report);
  if (outcomes.some(({ failure }) => failure !== undefined)) process.exitCode = 1;
});
