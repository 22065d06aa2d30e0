import fc from "fast-check";
import { expect, test } from "vitest";
import { convertAll, createShapesProject, EXTEND, FLUENT, traceOf } from "./project.js";
import { randomProgram } from "./random-program.js";

/** For a longer search: `SEED=7 RUNS=500 npx vitest run convert/random`. */
const [seed, numRuns] = [Number(process.env.SEED ?? 23), Number(process.env.RUNS ?? 25)];

test.each([FLUENT, EXTEND])(
  "a random program does the same with %s, and after the way back",
  { timeout: 600_000 },
  (module) => {
    const programs = fc.sample(randomProgram, { seed: seed + module.length, numRuns });
    using project = createShapesProject(Object.fromEntries(programs.map((text, index) => [`src/${index}.ts`, text])));
    const [there, again, back] = [[module], [module], []].map((modules) => convertAll(project, modules, 1).files);

    for (const [index, text] of programs.entries()) {
      const name = `${index}.ts`;
      const trace = traceOf(project, text);
      expect(trace.join()).not.toContain("threw");
      expect(traceOf(project, there[name].text), `${text}\n${there[name].text}`).toEqual(trace);
      expect(again[name].text).toBe(there[name].text);
      expect(traceOf(project, back[name].text), `${there[name].text}\n${back[name].text}`).toEqual(trace);
      expect(back[name].text, back[name].reasons.join()).not.toMatch(/fluent|chains\/|\.(?:with|do|when)[A-Z]/);
      expect(back[name].text.split("// comment").length).toBe(text.split("// comment").length);
    }
    // A converter that left everything alone would pass all of the above.
    expect(Object.values(there).reduce((sum, { converted }) => sum + converted, 0)).toBeGreaterThan(2 * numRuns);
  },
);
