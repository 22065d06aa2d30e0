// What one generated output offers, as data that is small enough to commit. It has statements and no signatures,
// because a signature's text can change while every call still compiles.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Manifest, Report, Step } from "autofluent";
import ts from "typescript";

/** A chain type, or a class with extension methods. It lists what it adds to its bases. */
export interface Owner {
  readonly chain?: string;
  readonly extends?: readonly string[];
  readonly without?: readonly string[];
  /** Joined with `|`. A name stands alone if its statement is the usual one, and is otherwise `name: statement`. */
  readonly steps: string;
}

export interface Chains {
  /** The exports of `index.d.ts`, with the names of their type parameters. An optional one ends in `?`. */
  readonly exports: Readonly<Record<string, string>>;
  /** The containers in their order, and the setter route. */
  readonly rules: readonly string[];
  readonly types: Readonly<Record<string, Owner>>;
  readonly classes: Readonly<Record<string, Owner>>;
}

function usualStatement(name: string): string {
  const [, prefix, first = "", rest] = /^(do|set|when)([A-Z])(.*)/.exec(name) ?? [];
  const member = first.toLowerCase() + rest;
  if (prefix === "when") return `addEventListener(${member}, h)`;
  return prefix === "do" ? `${member}()` : prefix === "set" ? `${member}.set()` : `${name} =`;
}

/** An event step has a statement for each idiom. `from` is the member that one type goes through. */
function statementOf(step: Step | undefined, from: string): string {
  if (!step) return `${from}, nested`;
  if (step.kind === "assign") return `${step.property} =`;
  if (step.kind === "call") return `${step.method}()`;
  if (step.kind === "set") return `${step.property}.set()`;
  const calls = step.routes
    .filter(({ member }) => member === from)
    .map(
      ({ via, member, key }) => `${member}${via === "viaObservable" ? ".add" : ""}(${key === member ? "" : key}, h)`,
    );
  return [...new Set(calls)].join(" or ").replace("(, h)", "(h)");
}

/** Each of an owner's steps with its statement, the inherited ones included. */
export function stepsOf(owners: Chains["types"], key: string): Map<string, string> {
  const { extends: bases = [], without = [], steps } = owners[key] ?? { steps: "" };
  const all = new Map(bases.toReversed().flatMap((base) => [...stepsOf(owners, base)]));
  for (const name of without) all.delete(name);
  for (const step of steps.split("|").filter(Boolean)) {
    const [name = "", statement = usualStatement(name)] = step.split(": ");
    all.set(name, statement);
  }
  return all;
}

function exportsIn(declarations: string): Record<string, string> {
  const { statements } = ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest);
  const exported = statements.filter((node: any) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
  return Object.fromEntries(
    exported.map(({ name, typeParameters = [] }: any) => [
      name?.text,
      typeParameters.map((each) => each.name.text + (each.default ? "?" : "")).join(" "),
    ]),
  );
}

const mapValues = <A, B>(record: Readonly<Record<string, A>>, convert: (value: A) => B) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));

export const readReport = (folder: string): Report => JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));

export function readChains(folder: string): Chains {
  const { types, extensions } = readReport(folder);
  const { dialect, steps }: Manifest = JSON.parse(readFileSync(join(folder, "steps.json"), "utf8"));
  const { containers = [], setterRoute } = dialect;
  const listed = ([name, { from }]) => {
    const statement = statementOf(Object.hasOwn(steps, name) ? steps[name] : undefined, from);
    return statement === usualStatement(name) ? name : `${name}: ${statement}`;
  };
  return {
    exports: exportsIn(readFileSync(join(folder, "index.d.ts"), "utf8")),
    rules: [
      ...containers.map(({ add, remove, children }) => `container ${add} ${remove} ${children}`),
      setterRoute ? `setter route ${setterRoute.method} ${setterRoute.marker}` : "plain assignment",
    ],
    types: mapValues(types, ({ chain, extends: bases, without, members }) => ({
      chain,
      extends: bases,
      without,
      steps: Object.entries(members).map(listed).join("|"),
    })),
    classes: mapValues((existsSync(join(folder, "extend.js")) && extensions?.classes) || {}, (each) => ({
      extends: each.extends,
      without: each.skipped?.map(({ member }) => member),
      steps: each.steps.join("|"),
    })),
  };
}
