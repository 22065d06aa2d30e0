// A catalogue package's `regenerate` script. One reading of the library gives the output that is committed, and what
// `build` publishes beside it. All that needs a compiler is done here, so that `build` only has to copy.
import { resolve } from "node:path";
import { AutoFluentError, generate, loadConfig } from "autofluent";
import { commonJsModules } from "./build/commonjs.js";
import { PREBUILT, replaceFolder } from "./build/folders.js";
import { command } from "./command.js";
import { documentedFiles } from "./regenerate/documented-files.js";

await command(async () => {
  const { targets, cwd, file } = await loadConfig({ cwd: process.cwd() });
  const [target, ...others] = targets;
  if (!target || others.length > 0) throw new AutoFluentError(`${file} must have exactly one target.`);

  const read = new Set<string>();
  const generated = generate(target, { cwd, documented: true, onRead: (path) => read.add(path) });
  const documented = documentedFiles(target, cwd, generated, read);
  replaceFolder(resolve(cwd, target.out), generated.files);
  replaceFolder(resolve(cwd, PREBUILT), [...commonJsModules(generated.files), ...documented]);

  for (const warning of generated.warnings) console.error(`warning: ${warning}`);
  for (const { name, reason } of generated.leftOut) console.error(`warning: ${name} ${reason}`);
  const { types, members, skipped } = generated.report.totals;
  console.log(`Wrote ${target.out}: ${types} types, ${members} members, ${skipped} skips.`);
});
