import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { type Library, readLibraries, selectLibraries, slugOf, surveyFile } from "./libraries.js";
import { withRow } from "./page.js";
import { prepareProject } from "./project.js";
import { faultsOf, leftOutOf, rowOf } from "./row.js";
import { type Result, surveyLibrary } from "./survey-library.js";

const SHOWN_FAULTS = 3;

interface Options {
  readonly dir: string;
  readonly list: string;
  readonly page: string;
}

/** A library that cannot be installed or compiled at all fails its own row, and the run goes on. */
async function resultOf(library: Library, { dir, list }: Options): Promise<Result> {
  try {
    const project = await prepareProject(library, resolve(dir));
    return await surveyLibrary(project, library, join(list, "../setups", `${slugOf(library)}.ts`));
  } catch (error) {
    const failed = { error: error instanceof Error ? error.message : String(error) };
    return { chains: failed, extensions: failed };
  }
}

async function survey(libraries: readonly Library[], all: readonly Library[], options: Options): Promise<void> {
  for (const library of libraries) {
    const result = await resultOf(library, options);
    const page = existsSync(options.page) ? readFileSync(options.page, "utf8") : "";
    writeFileSync(options.page, withRow(page, rowOf(library, result), all));

    const faults = faultsOf(result);
    const log = join(options.dir, `${slugOf(library)}.log`);
    const leftOut = leftOutOf(result).map((member) => `left out: ${member}`);
    writeFileSync(log, [...faults, ...leftOut, ""].join("\n"));
    console.log(`${library.name}: ${faults.length === 0 ? "ok" : `${library.knownFaults ?? "failed"}, see ${log}`}`);
    for (const fault of faults.slice(0, SHOWN_FAULTS)) console.log(`  ${fault.split("\n")[0]}`);
    if (faults.length > 0 && !library.knownFaults) process.exitCode = 1;
  }
}

const command = new Command("npm run survey --")
  .description("Tries the generator on much-used libraries, and updates their rows in the table.")
  .argument("[names...]", "libraries of the list; the default is all")
  .option("--dir <folder>", "where libraries are installed and kept", join(homedir(), ".cache", "autofluent-survey"))
  .option("--list <file>", "the list, with a `setups` folder beside it", surveyFile("libraries.json"))
  .option("--page <file>", "the page that has the table", surveyFile("../../docs/survey.md"))
  .parse();

try {
  const options = command.opts<Options>();
  const all = readLibraries(options.list);
  await survey(selectLibraries(all, command.args), all, options);
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error), { exitCode: 2 });
}
