// The audit has to notice each way in which an output can be wrong. Here it is given outputs that are.
import { expect, test } from "vitest";
import { audit } from "../src/audit/audit.js";
import type { SkipReport } from "../src/audit/reported.js";
import { auditOtherVersion, stepNamesOf } from "../src/versions/other-version.js";
import { errorsIn } from "./support/own-errors.js";
import { Context } from "../src/program/context.js";
import { outputFile, readOutput } from "../src/output.js";
import { packageNamed } from "./support/packages.js";

const output = packageNamed("xterm.autofluent");
const intact = readOutput(output, "index.d.ts");

function damaged(pattern: RegExp, replacement: string): Context {
  const text = intact.replace(pattern, replacement);
  expect(text).not.toBe(intact);
  return new Context(output, (file) => (file === outputFile(output, "index.d.ts") ? text : undefined));
}

const faultsOfTerminal = (context: Context, report?: SkipReport): string[] =>
  audit(context, { report })
    .faults.filter(({ type }) => type.endsWith("#Terminal"))
    .map(({ kind, member }) => `${kind} ${member}`);

const before = (comment: string, member: string): string => `  /** \`${comment}\` */\n  ${member}: this;\n$&`;
const FOCUS = /^ {2}\/\*\* `o\.focus\(.*\n {2}doFocus\(.*\n/m;
const DISPATCH = /^ {2}TerminalChain:[^;]*TerminalChain<[^;]*;/m;

/** Replaces a method step's whole signature, since the generated one takes its parameters from the object. */
function declared(signature: string): [pattern: RegExp, replacement: string, fault: string] {
  const [name] = signature.split("(");
  return [new RegExp(`^ {2}${name}\\(.*`, "m"), `  ${signature}: this;`, `parameters ${name}`];
}

test.each([
  ["a lost step", FOCUS, "", "missing doFocus"],
  ["a setter for a readonly property", FOCUS, before("o.rows = value", "rows(value: number)"), "extra rows"],
  ["a step for a member that the type lacks", FOCUS, before("o.fly(...args)", "doFly()"), "extra doFly"],
  [
    "a step for a method that returns a value",
    FOCUS,
    before("o.hasSelection(...args)", "doHasSelection()"),
    "extra doHasSelection",
  ],
  ["an invented overload", FOCUS, before("o.focus(...args)", "doFocus(how: string)"), "parameters doFocus"],
  ["a narrower parameter", ...declared("doResize(columns: 80, rows: number)")],
  ["a wider parameter", ...declared("doResize(columns: number | string, rows: number)")],
  ["`any` for a parameter", ...declared("doResize(columns: any, rows: number)")],
  ["`any` within a parameter", ...declared("doWrite(data: string | Uint8Array, callback?: () => any)")],
  ["a parameter that has become optional", ...declared("doScrollLines(amount?: number)")],
  ["a parameter's name", ...declared("doScrollLines(other: number)")],
  ["a setter of the wrong type", /^ {2}options\(value: .*\)/gm, "  options(value: string)", "parameters options"],
  ["a handler of the wrong type", /(whenData\(handler: \(\w+): string/, "$1: number", "parameters whenData"],
  ["an event without options", /(whenData\(.*), options\?: .*\)/, "$1)", "parameters whenData"],
])("it finds %s", (_, pattern, replacement, fault) => {
  expect(faultsOfTerminal(damaged(pattern, replacement))).toEqual([fault]);
});

test("it finds a step that shows another statement", () => {
  expect(faultsOfTerminal(damaged(/`o\.focus\(/, "`o.blur("))).toContain("statement doFocus");
});

test("it finds a type that is dispatched to another's chain", () => {
  const context = damaged(DISPATCH, "  TerminalChain: IThemeChain<Self>;");
  expect(faultsOfTerminal(context)).toEqual(expect.arrayContaining(["missing doFocus", "extra cursor"]));
  const { faults } = auditOtherVersion(context, stepNamesOf(new Context(output)));
  expect(new Set(faults.map(({ kind }) => kind))).toEqual(new Set(["missing", "extra"]));
});

test("it finds a chain that loses the object's type", () => {
  const context = damaged(DISPATCH, "  TerminalChain: TerminalChain<Self & { other: 1 }>;");
  expect(faultsOfTerminal(context)).toEqual(["value $value"]);
});

test("it finds a lost overload", () => {
  const ws = packageNamed("ws.autofluent");
  const text = readOutput(ws, "index.d.ts").replace(/^.*\n {2}doSend\([^]*?\): this;\n/m, "");
  const { faults } = audit(new Context(ws, (file) => (file === outputFile(ws, "index.d.ts") ? text : undefined)));
  expect(faults.map(({ member, detail }) => `${member}: ${detail}`)).toEqual([
    expect.stringMatching(/^doSend: \d+ overloads where/),
  ]);
});

test.each([
  ["that is not in the report", '"member":"rows"', '"member":"other"'],
  ["whose code is not allowed", '"rows","reason":"readonly","code":"readonly"', '"rows","code":"unnameable-type"'],
])("it finds a skip %s", (_, entry, replacement) => {
  const report = JSON.parse(readOutput(output, "report.json").replaceAll(entry, replacement)) as SkipReport;
  expect(faultsOfTerminal(new Context(output), report)).toEqual(["unreported rows"]);
});

test("the compile check finds a name that does not exist", () => {
  const { program, declarations } = damaged(/(doResize\(.*?columns): number/, "$1: Gone");
  expect(errorsIn(program, declarations.fileName)).toEqual([expect.stringContaining("Cannot find name 'Gone'")]);
});
