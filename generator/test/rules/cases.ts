// Runs tables of declarations through the generator. Each table's outputs are also compiled, all in one program.
import { packageFolder } from "@autofluent/testing/pack";
import { typeCheck } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";
import { generate, membersOf, skipsOf, type Target } from "../../src/index.js";

export interface Case {
  readonly source: string;
  readonly target?: Partial<Target>;
  /** The type to look at. The default is `A`. */
  readonly type?: string;
  /** All of its steps, one overload each, with resolved types. */
  readonly steps?: readonly string[];
  /** Its steps whose names start with `when`. */
  readonly events?: readonly string[];
  /** The idiom of each event step of the output. */
  readonly idioms?: Readonly<Record<string, string>>;
  readonly skips?: Readonly<Record<string, string>>;
  /** Its steps that mislead, with their messages. */
  readonly deprecated?: Readonly<Record<string, string>>;
  /** Every type of the output, with its chain type. */
  readonly chains?: Readonly<Record<string, string>>;
}

export function testCases(cases: Readonly<Record<string, Case>>): void {
  const project = createScratch().link("fluent-extensions", packageFolder("fluent-extensions"));
  afterAll(() => project.remove());
  const outputs: string[] = [];

  test.each(Object.entries(cases))(
    "%s",
    (_, { source, target, type = "A", steps, events, idioms, skips, deprecated, chains }) => {
      const folder = `case${outputs.length}`;
      project.write({ [`${folder}/lib.d.ts`]: `${source}\nexport {};\n` });
      const { files, report } = generate(
        { input: "lib.d.ts", out: "out", ...target },
        { cwd: project.path(folder), check: false },
      );
      project.write({ [`${folder}/out/index.d.ts`]: files.get("index.d.ts")! });
      outputs.push(project.path(folder, "out/index.d.ts"));

      const found = [...membersOf(report, type)]
        .flatMap(([name, { signatures }]) => signatures.map((signature) => name + signature))
        .map((line) => line.replace(", options?: core.EventOptions)", ")"));
      const byName = (a: string, b: string) => a.split(/[(<]/)[0]!.localeCompare(b.split(/[(<]/)[0]!);
      expect.hasAssertions();
      if (steps) expect(found.toSorted(byName)).toEqual(steps.toSorted(byName));
      if (events)
        expect(found.filter((line) => line.startsWith("when")).toSorted(byName)).toEqual(events.toSorted(byName));
      const stored = Object.entries<any>(JSON.parse(files.get("steps.json")!).steps);
      const routed = stored.flatMap(([name, { routes }]) => (routes ? [[name, routes[0].via]] : []));
      if (idioms) expect(Object.fromEntries(routed)).toEqual(idioms);
      if (skips)
        expect(Object.fromEntries(skipsOf(report, type).map(({ member, reason }) => [member, reason]))).toEqual(skips);
      const messages = [...membersOf(report, type)].flatMap(([name, step]) =>
        step.deprecated ? [[name, step.deprecated]] : [],
      );
      if (deprecated) expect(Object.fromEntries(messages)).toEqual(deprecated);
      if (chains)
        expect(Object.fromEntries(Object.entries(report.types).map(([name, { chain }]) => [name, chain]))).toEqual(
          chains,
        );
    },
  );

  test("every output compiles with skipLibCheck off", async () => {
    expect(await typeCheck("7", outputs, { skipLibCheck: false })).toEqual([]);
  });
}
