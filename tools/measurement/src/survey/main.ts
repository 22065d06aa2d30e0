import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { type Library, readLibraries, selectLibraries, slugOf, surveyFile } from "./libraries.js";
import { LimitedWorker, type Limits } from "./limits.js";
import { withRow } from "./page.js";
import { faultsOf, leftOutOf, rowOf } from "./row.js";

const SHOWN_FAULTS = 3;

interface Options extends Limits {
  readonly dir: string;
  readonly list: string;
  readonly page: string;
}

function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a positive number.");
  return Number(text);
}

async function survey(libraries: readonly Library[], all: readonly Library[], options: Options): Promise<void> {
  mkdirSync(options.dir, { recursive: true });
  using worker = new LimitedWorker(options);
  for (const library of libraries) {
    const setup = join(options.list, "../setups", `${slugOf(library)}.ts`);
    const result = await worker.run({ library, root: resolve(options.dir), setup });
    const page = existsSync(options.page) ? readFileSync(options.page, "utf8") : "";
    writeFileSync(options.page, withRow(page, rowOf(library, result), all));

    const faults = faultsOf(result);
    const log = join(options.dir, `${slugOf(library)}.log`);
    const leftOut = leftOutOf(result).map((member) => `left out: ${member}`);
    writeFileSync(log, [...faults, ...leftOut, ""].join("\n"));
    console.log(`${library.name}: ${faults.length === 0 ? "ok" : `failed, see ${log}`}`);
    for (const fault of faults.slice(0, SHOWN_FAULTS)) console.log(`  ${fault.split("\n")[0]}`);
    if (faults.length > 0) process.exitCode = 1;
  }
}

const command = new Command("npm run survey --")
  .description("Tries the generator on much-used libraries, and updates their rows in the table.")
  .argument("[names...]", "libraries of the list; the default is all")
  .option("--dir <folder>", "where libraries are installed and kept", join(homedir(), ".cache", "autofluent-survey"))
  .option("--list <file>", "the list, with a `setups` folder beside it", surveyFile("libraries.json"))
  .option("--page <file>", "the page that has the table", surveyFile("../../../docs/survey.md"))
  .option("--minutes <number>", "the time that one library may take", positiveNumber, 15)
  .option("--megabytes <number>", "the heap that one library may take", positiveNumber, 4096)
  .parse();

try {
  const options = command.opts<Options>();
  const all = readLibraries(options.list);
  await survey(selectLibraries(all, command.args), all, options);
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error), { exitCode: 2 });
}
