// Each fixture is linted with the rule that it is named after. A line that must be reported ends in a comment with the
// message's id, and a block comment holds the text that the fix inserts in its place.
import type { Linter } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { afterAll, expect, test } from "vitest";
import plugin from "../src/index.js";
import { createProject } from "./support/project.js";

const FIXTURES = [
  "no-chain-as-object.ts",
  "no-chain-as-object.script.jsx",
  "no-dropped-promise.ts",
  "no-unbound-extension.ts",
];
const INSERTED = /\/\*(?!\*)(.*?)\*\//g;

const { project, parserOptions, lint, lintWith, fix } = createProject(FIXTURES);
afterAll(() => project.remove());

const annotated = new Map(FIXTURES.map((file) => [file, project.read(file)]));
for (const [file, text] of annotated) project.write({ [file]: text.replace(INSERTED, "") });

const ruleOf = (file: string): string => `autofluent/${file.split(".")[0]}`;

test("the fixtures have no type errors", () => {
  const { services } = parser.parseForESLint(project.read(FIXTURES[0]!), {
    filePath: project.path(FIXTURES[0]!),
    ...parserOptions,
  } as never) as any;
  const errors = FIXTURES.flatMap((file) =>
    services.program.getSemanticDiagnostics(services.program.getSourceFile(project.path(file))),
  );
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

test.each(FIXTURES)("%s is reported on the marked lines", (file) => {
  const lines = project.read(file).split("\n");
  const reported = lint(file, { [ruleOf(file)]: "error" }).map(
    ({ line, messageId, message }) => `${lines[line - 1]?.replace(/ \/\/ \w+$/, "")} // ${messageId ?? message}`,
  );
  expect(reported).toEqual(lines.filter((line) => / \/\/ \w+$/.test(line)));
});

test.each(FIXTURES.filter((file) => file.startsWith("no-chain")))("%s is fixed", (file) => {
  expect(fix(file, { [ruleOf(file)]: "error" })).toBe(annotated.get(file)?.replace(INSERTED, "$1"));
});

test("handlers can be left out", () => {
  const file = "no-dropped-promise.ts";
  const linesWith = (options: object) => lint(file, { [ruleOf(file)]: ["error", options] }).map(({ line }) => line);
  const kept = linesWith({ handlers: false });
  const dropped = linesWith({}).filter((line) => !kept.includes(line));
  expect(dropped.map((line) => project.read(file).split("\n")[line - 1])).toEqual([
    expect.stringContaining("whenEnd(async"),
    expect.stringContaining("whenEnd(save)"),
  ]);
});

test("a message names the step and the method behind it", () => {
  expect(
    lint("no-dropped-promise.ts", { "autofluent/no-dropped-promise": "error" }).map(({ message }) => message),
  ).toContain("doDeckEject drops the promise that deck.eject() returns. End the chain, and await the plain call.");
});

test("a damaged steps.json is named", () => {
  const steps = project.read("chains/steps.json");
  try {
    project.write({ "chains/steps.json": "{" });
    expect(() => lint("no-dropped-promise.ts", { "autofluent/no-dropped-promise": "error" })).toThrow(
      /Cannot use .*steps\.json/,
    );
  } finally {
    project.write({ "chains/steps.json": steps });
  }
});

test("the configs switch on their rules, and can be used together", () => {
  const { recommended, compiled } = plugin.configs;
  const file = "no-unbound-extension.ts";
  const rulesWith = (...configs: Linter.Config[]) => lintWith(file, configs).map(({ ruleId }) => ruleId);
  expect(rulesWith(recommended)).not.toContain(ruleOf(file));
  expect(rulesWith(recommended, compiled)).toContain(ruleOf(file));
  expect(Object.keys(recommended.rules ?? {})).toEqual([
    "autofluent/no-chain-as-object",
    "autofluent/no-dropped-promise",
  ]);
});
