import { checkExtensions } from "@autofluent/testing/extend/package-checks";
import { checkScenario } from "./checks.js";
import * as scenario from "./extend.scenario.js";

checkScenario(scenario);
checkExtensions(import.meta.dirname, {
  hosts: ["node"],
  files: ["extend.scenario.ts"],
  options: () => ({ module: "preserve" }),
});
