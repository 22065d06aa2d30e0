// One library with each way in which a class can be hard to extend.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { afterAll, expect, test } from "vitest";
import { packageOf } from "../cli/command.js";
import { createProject, evaluate, extend } from "./project.js";

const folder = join(import.meta.dirname, "fixtures/hard");
const { "use.ts": use = "", ...library } = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
);
const project = createProject({
  "use.ts": use,
  ...packageOf("hard", { type: "module", main: "index.js" }, library),
  ...packageOf(
    "foreign",
    { type: "module", main: "index.js" },
    {
      "index.d.ts": "export declare class Foreign { abroad: boolean }",
      "index.js": "export class Foreign {}",
    },
  ),
});
afterAll(() => project.remove());
const { extensions } = extend(project, { input: "hard" }).report;

test.each(compilers)(
  "TypeScript %s accepts the merged classes and their use, with skipLibCheck off",
  async (compiler) => {
    const options = { skipLibCheck: false, lib: ["es2022"], exactOptionalPropertyTypes: true };
    expect(await typeCheck(compiler, [project.path("use.ts")], options)).toEqual([]);
  },
);

test("each step runs its statement on the object", async () => {
  expect(await evaluate(project, "[use.base, use.both, use.server, use.sibling, use.senders, use.others]")).toEqual([
    { name: "a", position: {}, size: 1, ran: 2 },
    { text: "text" },
    { port: 80 },
    { name: "", position: {}, x: 3, made: "1970-01-01T00:00:00.000Z" },
    [1],
    [
      { hidden: true },
      { abroad: true },
      { sides: 4 },
      { shine: 1, second: 2 },
      { turn: 2 },
      { first: 1 },
      { weight: 3 },
    ],
  ]);
});

test.each([
  ["a member that the declarations hide", "use.sibling.doStop()", "undeclared"],
  ["an unexported base", '"withHidden" in use.others[0].__proto__.__proto__', false],
  ["another package's base", '"withAbroad" in use.others[1].__proto__.__proto__', false],
  ["a built-in base", '["withLabel" in use.list, "withLabel" in [], "$tap" in {}]', [true, false, false]],
  ["a built-in that the declarations call a class", '"withValue" in new Map()', false],
])("%s is left alone", async (_, expression, expected) => {
  expect(await evaluate(project, expression)).toEqual(expected);
});

test("a class has the steps of one that it implements, for where it stands in for that", async () => {
  expect(await evaluate(project, "use.model.doGo()")).toEqual({ went: 1 });
});

test("the report says why a class has no methods", () => {
  expect(extensions?.skippedClasses).toEqual({
    Emitter: "values of the interface Emitting pass for it, and would no longer",
    Foreign: "belongs to another package",
    Merged: "has no exported name that an interface can merge with",
    Nothing: "has no members, so that any value passes for it",
    OnlyType: "its constructor is not exported",
    Shape: "Lookalike implements it, and cannot be extended",
    Table: "does not fit the index signature of Table",
  });
});

test("the report says who has taken a name, and the other subclasses get it", () => {
  expect(extensions?.classes.Base?.skipped).toEqual([
    { member: "$tap", reason: "Unexported has a member of this name", code: "member-clash" },
    { member: "setPosition", reason: "Owner has a member of this name", code: "member-clash" },
    { member: "withMade", reason: "Owner has a member of this name", code: "member-clash" },
  ]);
  expect(extensions?.classes.Sibling).toEqual({ extends: ["Base"], steps: ["setPosition", "withMade"] });
  expect(extensions?.classes.Reader?.skipped).toEqual([
    { member: "doClose", reason: "Unnamed would inherit two forms of it", code: "conflicting-bases" },
  ]);
});
