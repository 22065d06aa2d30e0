import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { ConvertFlags } from "./convert-command.js";
import type { ExplainFlags } from "./explain-command.js";
import type { GenerateFlags } from "./generate-command.js";
import { exitCodes, sayJson } from "./terminal.js";

const { version, description } = createRequire(import.meta.url)("../../package.json") as Record<
  "version" | "description",
  string
>;

const program = new Command("autofluent").description(description).version(version).exitOverride();

// Each command is imported when it runs, so that --help and --version do not wait for the compiler to load.
program
  .command("generate")
  .description("write chains for the inputs, or for the targets of autofluent.config.ts")
  .argument("[input...]", "a package, a subpath, a file, a folder, a pattern, node:<module> or lib:<name>")
  .option("-o, --out <dir>", "the folder to write to")
  .option("-c, --config <file>", "the configuration file (default: autofluent.config.ts)")
  .option("--tsconfig <file>", "the tsconfig that resolves imports (default: the nearest one)")
  .option("--no-subpaths", "read only a package's root, not the subpaths that it exports")
  .option("--docs", "copy the input's doc comments into the output")
  .option("--extend", "also write extend.js, which puts the steps on the input's own classes")
  .addOption(
    new Option("--check", "write nothing, and exit with 1 if the output is out of date").conflicts(["watch", "force"]),
  )
  .option("-w, --watch", "generate again whenever an input changes")
  .option("--force", "overwrite files that autofluent did not generate")
  .option("--json", "print the result as one line of JSON")
  .addHelpText(
    "after",
    "\nExamples:\n  autofluent generate some-package --out src/chains\n  autofluent generate src/model.ts --out src/chains --watch",
  )
  .action(async (inputs: string[], flags: GenerateFlags) => {
    const { generateCommand } = await import("./generate-command.js");
    process.exitCode = await generateCommand(inputs, flags);
  });

program
  .command("explain")
  .description("say what a member became, or why it was left out")
  .usage("[options] <input>... <Type.member>")
  .argument("<input>", "as for generate, one or several; a configured target that has them applies")
  .argument("<Type.member...>", "an upstream member, an event or a step; a type alone lists them all")
  .option("-c, --config <file>", "the configuration file (default: autofluent.config.ts)")
  .option("--json", "print the result as one line of JSON")
  .action(async (input: string, rest: string[], flags: ExplainFlags) => {
    const { explainCommand } = await import("./explain-command.js");
    process.exitCode = await explainCommand([input, ...rest.slice(0, -1)], rest.at(-1) ?? "", flags);
  });

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

program
  .command("convert")
  .description("turn runs of statements into chains, or chains back into statements")
  .argument("<path...>", "a file, a folder or a pattern; one that starts with ! is left out")
  .option(
    "--with <module>",
    "a package of chains, an entry, a generated index.js, or the /extend of one; repeatable",
    (module: string, earlier: string[] | undefined) => [...(earlier ?? []), module],
  )
  .addOption(new Option("--to <form>", "turn chains of either spelling back").choices(["statements"]))
  .option("--write", "change the files, in place of printing a diff")
  .addOption(new Option("--check", "write nothing, and exit with 1 if a file would change").conflicts("write"))
  .addOption(
    new Option("--min-steps <n>", "convert every run of at least n statements, even if it gets no shorter")
      .argParser(wholeNumber)
      .conflicts("to"),
  )
  .option("--tsconfig <file>", "the tsconfig to check with (default: the nearest one to each file)")
  .option("--json", "print the result as one line of JSON")
  .addHelpText(
    "after",
    "\nExamples:\n  autofluent convert src --with three.autofluent/extend\n  autofluent convert src --to statements --write",
  )
  .action(async (paths: string[], flags: ConvertFlags) => {
    const { convertCommand } = await import("./convert-command.js");
    process.exitCode = await convertCommand(paths, flags);
  });

// A command such as `head` may close the pipe before all output is written, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  // Commander would exit with 1 for a wrong argument, but this command keeps 1 for an output that is out of date.
  process.exitCode = error.exitCode === 0 ? exitCodes.ok : exitCodes.error;
  if (error.exitCode !== 0 && process.argv.includes("--json"))
    sayJson({ ok: false, error: error.message.replace(/^error: /, "") });
}
