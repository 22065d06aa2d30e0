// Proposes examples from the report, lets the compiler drop the wrong ones, and keeps the first that really runs.
import { spawnSync } from "node:child_process";
import { typeCheck } from "@autofluent/testing/compilers";
import { createScratch } from "@autofluent/testing/scratch";
import { type Manifest, membersOf, type Report } from "autofluent";
import { readJson } from "../catalogue.js";
import { type Example, exampleSource } from "./example.js";
import type { Names } from "./names.js";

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
  const setters = Object.keys(report.types).flatMap((type) => {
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

/** Preloaded to reject an example whose constructor opens a socket: the process exits first. */
const OFFLINE = `import dgram from "node:dgram";
import net from "node:net";
net.Socket.prototype.connect = net.Server.prototype.listen = dgram.Socket.prototype.bind = () => process.exit(1);
`;

const trial = (name: string, example: Example): string => `${exampleSource(name, example)}
const changed = (${example.create}).${example.property} !== ${example.value} && object.${example.property} === ${example.value};
if (!changed) process.exit(1);
`;

/** An example for the generated package in `folder`, if the library has a class that is simple to make in Node. */
export async function findExample(names: Names, folder: string): Promise<Example | undefined> {
  const examples = candidates(
    names,
    readJson(folder, "generated/report.json"),
    readJson(folder, "generated/steps.json"),
  );
  if (examples.length === 0) return undefined;
  const project = createScratch({ "offline.js": OFFLINE }, { inside: folder }).link(names.name, folder);
  try {
    project.write(Object.fromEntries(examples.map((each, index) => [`${index}.ts`, exampleSource(names.name, each)])));
    const files = examples.map((_, index) => project.path(`${index}.ts`));
    const faulty = new Set((await typeCheck("7", files)).map(({ file }) => file));
    const typed = examples.filter((_, index) => !faulty.has(files[index]));
    return typed.slice(0, MAX_RUNS).find((example) => {
      project.write({ "trial.js": trial(names.name, example) });
      const args = ["--import", "./offline.js", "trial.js"];
      return spawnSync(process.execPath, args, { cwd: project.dir, stdio: "ignore", timeout: 30_000 }).status === 0;
    });
  } finally {
    project.remove();
  }
}
