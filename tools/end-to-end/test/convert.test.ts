// `autofluent convert` on code that was not written for it.
import { join } from "node:path";
import { compilerFolder } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { copyRealCode, MAPLIBRE, TWEAKPANE } from "@autofluent/testing/real-code";
import { run, tryRun } from "@autofluent/testing/run";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";

const here = join(import.meta.dirname, "..");
const bin = join(packageFolder("autofluent"), "bin/autofluent.js");

test.each([
  [TWEAKPANE.name, "dom.autofluent/extend", "src", TWEAKPANE],
  [MAPLIBRE.name, "dom.autofluent", "src/ui", MAPLIBRE],
])(
  "%s goes to %s without a new error, and comes back as it was",
  { timeout: 600_000 },
  async (_name, module, folder, code) => {
    using project = copyRealCode(code, here);
    const inProject = { cwd: project.dir };
    const texts = () =>
      globSync("src/**/*.ts", inProject)
        .sort()
        .map((file) => project.read(file));
    const convert = async (...flags: string[]) =>
      JSON.parse(await run(process.execPath, [bin, "convert", folder, ...flags, "--json"], inProject)).totals;
    // TypeScript 7 is a second opinion: the command checks with 6.
    const errors = async () => {
      const { stdout } = await tryRun(process.execPath, [join(compilerFolder("7"), "bin/tsc")], inProject);
      return Array.from(
        stdout.matchAll(/^(?:(\S+?)\(\d+,\d+\): )?error (TS\d+)/gm),
        ([, file, code]) => `${file} ${code}`,
      ).sort();
    };
    const [original, errorsBefore] = [texts(), await errors()];
    expect(errorsBefore.filter((error) => !error.startsWith("src/"))).toEqual([]);

    const there = await convert("--with", module, "--write");
    expect(there.converted).toBeGreaterThan(10);
    expect(texts()).not.toEqual(original);
    expect(await errors()).toEqual(errorsBefore);
    expect((await convert("--with", module, "--check")).changed).toBe(0);

    expect(await convert("--to", "statements", "--write")).toMatchObject({ converted: there.converted, left: {} });
    expect(texts()).toEqual(original);
  },
);
