import { Command } from "commander";
import { fluent } from "./generated/index.js";

fluent(new Command())
  .doName("backup")
  .doOption("--dry-run", "only list the files")
  .doAction((options) => console.log(options))
  .doParse();
