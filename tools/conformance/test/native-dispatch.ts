import { type Compiler, typeCheck } from "@autofluent/testing/compilers";
import type { Outline } from "../src/drift/drift.js";
import { installWith } from "../src/drift/releases.js";
import type { Subject } from "../src/subjects.js";

/** The oracle runs on one compiler. This has another, with its own libraries, find the steps of each global class. */
export async function lackingOn(compiler: Compiler, subject: Subject, classes: Outline): Promise<string[]> {
  const withSteps = [...classes].filter(([, steps]) => steps.size > 0);
  const lines = withSteps.map(([id, steps], index) => {
    const names = Array.from(steps, (step) => JSON.stringify(step)).join(" | ");
    return `type Check${index} = Within<${names}, keyof ChainOf<(typeof ${id.replace(/.*#/, "")})["prototype"]>>;`;
  });
  using project = installWith(subject).write({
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
