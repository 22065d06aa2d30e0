import { checkExtensions } from "@autofluent/testing/extend/package-checks";
import { checkScenario } from "./checks.js";

checkScenario(new URL("extend.scenario.ts", import.meta.url));
checkExtensions(import.meta.dirname, {
  hosts: ["browser", "node"],
  files: ["extend.scenario.ts"],
  options: () => ({ module: "preserve" }),
});
