// `npm run add-library -- <npm name>`
import { relative } from "node:path";
import { createPackage } from "./add-library/create-package.js";
import { parseRequest } from "./add-library/request.js";
import { workspaceRoot } from "./manifest.js";
import { command } from "./command.js";

// Ctrl-C also stops the child process. This process must outlive it, to remove the half-made package.
process.on("SIGINT", () => {});

await command(async () => {
  const { folder, advice } = await createPackage(parseRequest(process.argv.slice(2)));
  console.log(`\nAdded ${relative(workspaceRoot, folder)} and its changeset. Next:`);
  for (const line of advice) console.log(`- ${line}`);
  console.log("- Read generated/report.json, and put the library's quirks into autofluent.config.ts.");
  console.log("- Give the README and the tests an example that the library's users would recognise, and run npm test.");
});
