// Everything that needs a package's program is here, so that each program is built once.
import { statSync } from "node:fs";
import { compilers } from "@autofluent/testing/compilers";
import { afterAll, describe, expect, inject, test } from "vitest";
import { type Audit, audit } from "../src/audit/audit.js";
import { auditOtherVersion, type StepNames, stepNamesOf } from "../src/versions/other-version.js";
import { findSilentAny } from "../src/versions/silent-any.js";
import { domLibraryOf } from "./support/libraries.js";
import { installWith, setupsOf } from "./support/releases.js";
import { errorsIn, isAboutDom, ownErrors, PINNED_COMPILER } from "./support/own-errors.js";
import { Context } from "../src/program/context.js";
import { compareRuns, type Fluent } from "../src/run/equivalence.js";
import { outputFile } from "../src/output.js";
import { entriesOf, load, type Package, packages } from "./support/packages.js";
import { unexpected } from "./support/known-gaps.js";
import { lackingOn } from "./support/other-compiler.js";

const otherCompilers = compilers.filter((compiler) => compiler !== PINNED_COMPILER);

// In turn from the largest down, so that the two halves take about as long.
const sizeOf = (output: Package) => statSync(outputFile(output, "index.d.ts")).size;
const half = packages.toSorted((a, b) => sizeOf(b) - sizeOf(a)).filter((_, index) => index % 2 === inject("half"));

describe.each(half.map((output) => [output.name, output] as const))("%s", (_, output) => {
  let context: Context | undefined;
  let result: Audit | undefined;
  let stepNames: StepNames | undefined;
  const pinned = (): Context => (context ??= new Context(output));
  const audited = (): Audit => (result ??= audit(pinned()));

  afterAll(() => {
    context = stepNames = undefined;
  });

  test("every type's chain has the steps that the docs call for, and no other", () => {
    expect(unexpected(audited().faults, output.name)).toEqual([]);
    expect(audited().steps).toBeGreaterThan(0);
  });

  async function expectIdiomsAsShown(entry: Package, { trials }: Audit): Promise<void> {
    for (const file of ["index.js", "compact.js"]) {
      const { fluent } = await load<{ fluent: Fluent }>(outputFile(entry, file));
      expect(trials.flatMap((trial) => compareRuns(fluent, trial) ?? [])).toEqual([]);
    }
  }

  test("where an object has two event idioms, the code runs the one that its type shows", () =>
    expectIdiomsAsShown(output, audited()));

  let covered: Audit["audited"] | undefined;

  test.each(entriesOf(output))("$name has the steps that the docs call for, and compiles", async (entry) => {
    const further = new Context(entry);
    const found = audit(further, { audited: covered ?? audited().audited });
    covered = found.audited;
    expect(unexpected(found.faults, entry.name)).toEqual([]);
    expect(found.steps).toBeGreaterThan(0);
    await expectIdiomsAsShown(entry, found);
    expect(await ownErrors("7", entry)).toEqual([]);
  });

  test.each(compilers)("the declarations compile on TypeScript %s with skipLibCheck off", async (compiler) => {
    const errors =
      compiler === PINNED_COMPILER
        ? errorsIn(pinned().program, pinned().declarations.fileName)
        : await ownErrors(compiler, output);
    expect(errors).toEqual([]);
  });

  function expectRightChains(installed: Context, label: string): StepNames {
    stepNames ??= stepNamesOf(pinned());
    const { faults, shared } = auditOtherVersion(installed, stepNames);
    expect(unexpected([...faults, ...findSilentAny(installed)], `${output.name} with ${label}`)).toEqual([]);
    expect(shared.size).toBeGreaterThan(stepNames.size / 2);
    return shared;
  }

  test.each(setupsOf(output))(
    "every class gets the right chain, with no new `any`, from $label",
    ({ releases, label }) => {
      using project = installWith(output, releases);
      const installed = new Context({ ...output, folder: project.dir });
      const files = installed.program.getSourceFiles().map(({ fileName }) => fileName);
      expect(releases.some(({ folder }) => files.some((file) => file.startsWith(folder)))).toBe(true);
      expectRightChains(installed, label);
    },
  );

  test.each(isAboutDom(output) ? otherCompilers : [])(
    "every class gets the right chain, with no new `any`, from TypeScript %s's own DOM library",
    async (compiler) => {
      const shared = expectRightChains(new Context(output, domLibraryOf(compiler)), `TypeScript ${compiler}`);
      expect(await lackingOn(compiler, output, shared)).toEqual([]);
    },
  );
});
