import { run } from "@autofluent/testing/run";
import { expect, test } from "vitest";
import { checkExtensions } from "@autofluent/testing/extend/package-checks";
import { checkScenario } from "./checks.js";
import * as scenario from "./extend.scenario.js";

checkScenario(scenario);
checkExtensions(import.meta.dirname, {
  hosts: ["node"],
  mayLackClasses: true,
  files: ["extend.scenario.ts", "extend.types.ts"],
  options: () => ({ types: ["node"] }),
});

test.each([
  ["node", "dom"],
  ["dom", "node"],
])("%s and then %s can both extend URL", async (first, second) => {
  const script = `require("${first}.autofluent/extend"); require("${second}.autofluent/extend");
    const urls = new Set();
    new URL("http://localhost").withHash("a").setSearchParams("b", "c").$addTo(urls);
    [...urls].join()`;
  expect(await run(process.execPath, ["--print", script], { cwd: import.meta.dirname })).toBe(
    "http://localhost/?b=c#a\n",
  );
});
