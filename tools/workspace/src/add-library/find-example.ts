// Proposes examples from the report, lets the compiler drop the wrong ones, and keeps the first that really runs.
import { typeCheck } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import { type Manifest, membersOf, type Report } from "autofluent";
import { readJson } from "../manifest.js";
import { type Example, exampleSource } from "./example.js";
import type { Names } from "./names.js";
import { firstInBrowser, firstInNode } from "./try-examples.js";

const MAX_TYPES = 60;
const MAX_RUNS = 10;
const IDENTIFIER = /^[A-Za-z]\w*$/;
const CONSTRUCTOR_ARGUMENTS = ["", "1", "1, 2", '"a"', "{}"];
const VALUES = new Map([
  ["(value: number)", "3"],
  ["(value: string)", '"b"'],
  ["(value: boolean)", "true"],
]);

function candidates({ library }: Names, report: Report, { steps }: Manifest): Example[] {
  // A default import takes any name, so the type that the library is named after has to come first: `Hls` for hls.js.
  const isNamesake = (type: string) => library.split(/\W/).includes(type.toLowerCase());
  const types = Object.keys(report.types).sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)));
  const setters = types.flatMap((type) => {
    for (const [step, { from, signatures }] of IDENTIFIER.test(type) ? membersOf(report, type) : []) {
      const value = VALUES.get(signatures[0] ?? "");
      if (value && steps[step]?.kind === "assign" && IDENTIFIER.test(from))
        return { type, step, property: from, value };
    }
    return [];
  });
  const from = `from ${JSON.stringify(library)};`;
  return setters.slice(0, MAX_TYPES).flatMap(({ type, ...setter }) =>
    CONSTRUCTOR_ARGUMENTS.flatMap((args) => [
      { ...setter, imports: `import { ${type} } ${from}`, create: `new ${type}(${args})` },
      { ...setter, imports: `import ${type} ${from}`, create: `new ${type}(${args})` },
      { ...setter, imports: `import library ${from}`, create: `new library.${type}(${args})` },
    ]),
  );
}

/** An example for the generated package in `folder`, if the library has a class that is simple to make. */
export async function findExample(names: Names, folder: string, mayLoad: boolean): Promise<Example | undefined> {
  const examples = candidates(
    names,
    readJson(folder, "generated/report.json"),
    readJson(folder, "generated/steps.json"),
  );
  if (examples.length === 0) return undefined;
  using project = createScratch({}, { inside: folder }).link(names.name, folder);
  project.write(Object.fromEntries(examples.map((each, index) => [`${index}.ts`, exampleSource(names.name, each)])));
  const files = examples.map((_, index) => project.path(`${index}.ts`));
  const errors = await typeCheck("7", files, { module: "preserve", singleThreaded: true });
  const faulty = new Set(errors.map(({ file }) => file));
  const typed = examples.filter((_, index) => !faulty.has(files[index])).slice(0, MAX_RUNS);
  if (!mayLoad || typed.length === 0) return typed[0];

  const inNode = firstInNode(project, names.name, typed);
  if (inNode) return { ...inNode, host: "node" };
  const inBrowser = await firstInBrowser(project, names.name, typed);
  return inBrowser ? { ...inBrowser, host: "browser" } : typed[0];
}
