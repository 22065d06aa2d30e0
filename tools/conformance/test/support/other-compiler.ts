import { type Compiler, typeCheck } from "@autofluent/testing/compilers";
import type { StepNames } from "../../src/versions/other-version.js";
import { installWith } from "./releases.js";
import type { Package } from "./packages.js";

/** The audit runs on TypeScript 6 only. This lists the steps of global classes that another compiler does not find. */
export async function lackingOn(compiler: Compiler, output: Package, classes: StepNames): Promise<string[]> {
  const withSteps = [...classes].filter(([, steps]) => steps.size > 0);
  const lines = withSteps.map(([id, steps], index) => {
    const names = Array.from(steps, (step) => JSON.stringify(step)).join(" | ");
    return `type Check${index} = Within<${names}, keyof ChainOf<(typeof ${id.replace(/.*#/, "")})["prototype"]>>;`;
  });
  using project = installWith(output).write({
    "check.ts": [
      ...lines,
      'import type { ChainOf } from "./generated/index.js";',
      "type Within<Steps extends Offered, Offered> = Steps;",
      "// @ts-expect-error A chain that had every key would prove nothing.",
      'type Control = Within<"noSuchStep", keyof ChainOf<HTMLElement>>;',
    ].join("\n"),
  });
  const errors = await typeCheck(compiler, [project.path("check.ts")]);
  return errors.map(({ line = 0, message }) => `${withSteps[line - 1]?.[0]}: ${message.slice(-200)}`);
}
