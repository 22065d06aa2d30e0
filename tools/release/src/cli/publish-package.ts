// The Turbo task of every public package, started in that package's folder.
import { idOf, readManifest } from "@autofluent/workspace/manifest";
import { fromVariables } from "../publish/destination.js";
import { publishPackage } from "../publish/publish-package.js";
import { command } from "./command.js";

await command(async (shell) => {
  const manifest = readManifest(process.cwd());
  const published = await publishPackage(shell, manifest, fromVariables(shell.env));
  console.log(`${idOf(manifest)} ${published ? "is published" : "was sent before"}.`);
});
