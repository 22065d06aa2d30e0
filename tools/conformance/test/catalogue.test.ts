// Everything that needs a package's program is here, so that each program is built once.
import { compilers } from "@autofluent/testing/compilers";
import { afterAll, describe, expect, test } from "vitest";
import { type Audit, audit } from "../src/audit/audit.js";
import { driftOf, type Outline, outlineOf } from "../src/drift/drift.js";
import { domLibraryOf } from "../src/drift/libraries.js";
import { installWith, setupsOf } from "../src/drift/releases.js";
import { errorsIn, isAboutDom, ownErrors, PINNED_COMPILER } from "../src/program/own-errors.js";
import { Session } from "../src/program/session.js";
import { compareRuns, type Fluent } from "../src/run/equivalence.js";
import { load, outputFile, subjects } from "../src/subjects.js";
import { lackingOn } from "./native-dispatch.js";
import { summarise } from "./summarise.js";

const otherCompilers = compilers.filter((compiler) => compiler !== PINNED_COMPILER);

describe.each(subjects.map((subject) => [subject.name, subject] as const))("%s", (_, subject) => {
  let session: Session | undefined;
  let result: Audit | undefined;
  let outline: Outline | undefined;
  const pinned = (): Session => (session ??= new Session(subject));
  const audited = (): Audit => (result ??= audit(pinned()));

  afterAll(() => {
    session = outline = undefined;
  });

  test("every type's chain has the steps that the design calls for, and no other", () => {
    expect(summarise(audited().faults)).toEqual([]);
    expect(audited().steps).toBeGreaterThan(0);
  });

  test("where an object has two event idioms, the code runs the one that its type shows", async () => {
    const { fluent } = await load<{ fluent: Fluent }>(outputFile(subject, "index.js"));
    const differences = audited().choices.flatMap(
      ({ step, statement, members, rivals }) =>
        compareRuns(fluent, { step, action: { kind: "event", statement }, members, probes: rivals }) ?? [],
    );
    expect(differences).toEqual([]);
  });

  test.each(compilers)("the declarations compile on TypeScript %s with skipLibCheck off", async (compiler) => {
    const errors =
      compiler === PINNED_COMPILER
        ? errorsIn(pinned().program, pinned().output.fileName)
        : await ownErrors(compiler, subject);
    expect(errors).toEqual([]);
  });

  function expectNoDrift(installed: Session): Outline {
    outline ??= outlineOf(pinned());
    const { faults, shared } = driftOf(installed, outline);
    expect(summarise(faults)).toEqual([]);
    expect(shared.size).toBeGreaterThan(outline.size / 2);
    return shared;
  }

  test.each(setupsOf(subject))("every class gets the right chain with $label", ({ releases }) => {
    using project = installWith(subject, releases);
    const installed = new Session({ ...subject, folder: project.dir });
    const files = installed.program.getSourceFiles().map(({ fileName }) => fileName);
    expect(releases.some(({ folder }) => files.some((file) => file.startsWith(folder)))).toBe(true);
    expectNoDrift(installed);
  });

  test.each(isAboutDom(subject) ? otherCompilers : [])(
    "every class gets the right chain with TypeScript %s's own DOM library",
    async (compiler) => {
      const shared = expectNoDrift(new Session(subject, domLibraryOf(compiler)));
      expect(await lackingOn(compiler, subject, shared)).toEqual([]);
    },
  );
});
