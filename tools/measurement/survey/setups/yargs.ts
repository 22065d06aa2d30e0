import yargs from "yargs";
import { fluent } from "./generated/index.js";

await fluent(yargs(process.argv.slice(2)))
  .doScriptName("backup")
  .doUsage("backup <folder>")
  .doStrict()
  .doHelp()
  .$value.parse();
