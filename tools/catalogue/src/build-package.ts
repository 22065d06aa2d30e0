// A catalogue package's `build` script: writes what is published into dist/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedFiles } from "./build/published-files.js";
import { command } from "./command.js";

await command(async () => {
  const files = await publishedFiles(process.cwd());
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist");
  for (const [name, text] of files) writeFileSync(join("dist", name), text);
});
