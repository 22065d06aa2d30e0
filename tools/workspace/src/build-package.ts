// A catalogue package's `build` script: writes what is published into dist/.
import { replaceFolder } from "./build/folders.js";
import { lackIn, publishedFiles } from "./build/published-files.js";

const lack = lackIn(process.cwd());
if (lack) {
  console.error(lack);
  process.exit(1);
}
replaceFolder("dist", publishedFiles(process.cwd()));
