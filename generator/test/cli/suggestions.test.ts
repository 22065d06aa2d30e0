import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { autofluent, createProject, packageOf } from "./command.js";

const methods = (names: string, result: string) => names.replace(/\w+/g, `$&(value: number): ${result};`);

const project = createProject({
  ...packageOf("vectors", {}, { "index.d.ts": "export declare class Vector { x: number }" }),
  ...packageOf(
    "robots",
    {},
    {
      "index.d.ts": `import type { Vector } from "vectors";
        export declare class Arm { tip: Vector; screen: HTMLCanvasElement; built: Date; ${methods("lift turn grip drop park getAngle", "boolean")} }
        export declare class LongArm extends Arm { reach: number }
        export declare class Pose { ${methods("left right up down", "Pose")} }`,
    },
  ),
});
afterAll(() => project.remove());

test("the summary names the inputs and the rule that would give more steps", async () => {
  const { stdout } = await autofluent(project, "generate", "robots", "--out", "out");
  expect(stdout.trimEnd().split("\n  ").slice(-3)).toEqual([
    "For steps on the objects in Arm.tip, add vectors to the inputs.",
    "For steps on the objects in Arm.screen, add lib:dom to the inputs.",
    'Arm.lift, Arm.turn, Arm.grip and 2 more have no step, because they return a value. List those that you call for their effect in a configuration file, as in optIn: ["Arm.lift"].',
  ]);
});

test("following a suggestion gives the steps, and ends the suggestion", () => {
  const target = { input: ["robots", "vectors"], out: "out", optIn: ["Arm.lift"] };
  const { manifest, suggestions } = generate(target, { cwd: project.dir, check: false });
  expect(Object.keys(manifest.steps)).toEqual(expect.arrayContaining(["x", "doLift"]));
  expect(suggestions).toEqual([expect.stringContaining("lib:dom")]);
});
