// `npm run add-library -- <npm name>`
import { relative } from "node:path";
import { AutoFluentError } from "autofluent";
import { createPackage } from "./add-library/create-package.js";
import { namesFor } from "./add-library/names.js";
import { workspaceRoot } from "./catalogue.js";
import { command } from "./command.js";

// Ctrl-C also stops the child process. This process must outlive it, to remove the half-made package.
process.on("SIGINT", () => {});

await command(async () => {
  const [argument, ...extra] = process.argv.slice(2);
  if (argument === undefined || extra.length > 0) {
    throw new AutoFluentError("Name one library: npm run add-library -- <npm name>[@version]");
  }
  const { folder, hasExample } = await createPackage(namesFor(argument));
  console.log(`\nAdded ${relative(workspaceRoot, folder)} and its changeset. Next:`);
  if (!hasExample) console.log("- No class was simple to make in Node, so write an example and a test that runs one.");
  console.log("- Read generated/report.json, and put the library's quirks into autofluent.config.ts.");
  console.log("- List the package in the root README.md, and run npm test.");
});
