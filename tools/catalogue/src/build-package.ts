// A catalogue package's `build` script: writes what is published into dist/.
import { replaceFolder } from "./build/folders.js";
import { publishedFiles } from "./build/published-files.js";
import { command } from "./command.js";

await command(async () => replaceFolder("dist", await publishedFiles(process.cwd())));
