import { readdirSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { explain } from "../../src/cli/explain.js";
import { generate } from "../../src/index.js";
import { autofluent, configOf, createProject } from "./command.js";

const project = createProject({
  "model.d.ts": `
    export declare class Base { size: number; measure(): number }
    export declare class Lamp extends Base {
      readonly options: { dim: boolean };
      "a.b": string;
      private secret: number;
      on(event: "power:on", handler: () => void): void;
      off(event: "power:on", handler: () => void): void;
    }
    export declare namespace shapes { class Circle { radius: number } class Twin { a: 1 } }
    export declare namespace solids { class Twin { b: 1 } }`,
  ...configOf({ input: "./model.d.ts", out: "out", rename: [{ property: "size", to: "sized" }] }),
});
afterAll(() => project.remove());

const generated = generate({ input: "model.d.ts", out: "out" }, { cwd: project.dir });
const ask = (query: string) => explain(generated, query, "model.d.ts");

test("says what each member became or why not, under the configured rules, and writes nothing", async () => {
  const { status, stdout } = await autofluent(project, "explain", "model.d.ts", "Base");
  expect(status).toBe(0);
  expect(stdout.split("\n")).toEqual([
    "Base.size became BaseChain.sized",
    "  sized(value: number)",
    "  means: o.size = value",
    expect.stringMatching(/^Base\.measure was left out: .*returns/),
    "",
  ]);
  expect(readdirSync(project.dir)).not.toContain("out");
});

test("answers for one member, as JSON", async () => {
  const { stdout } = await autofluent(project, "explain", "model.d.ts", "Lamp.measure", "--json");
  expect(JSON.parse(stdout)).toEqual({
    ok: true,
    type: "Lamp",
    chain: "LampChain",
    members: [],
    skipped: [{ member: "measure", reason: expect.any(String) }],
  });
});

test.for([
  ["an event", "Lamp.power:on", "Lamp", ["whenPowerOn"]],
  ["a chain member", "Lamp.whenPowerOn", "Lamp", ["whenPowerOn"]],
  ["a type in a namespace", "shapes.Circle.radius", "shapes.Circle", ["radius"]],
  ["a type without its namespace", "Circle.radius", "shapes.Circle", ["radius"]],
  ["a whole type", "shapes.Circle", "shapes.Circle", ["radius"]],
  ["a member that has a type of its own", "Lamp.options", "Lamp", []],
  ["a member of that type", "Lamp.options.dim", "Lamp.options", ["dim"]],
] as const)("finds %s", ([, query, type, names]) => {
  const explanation = ask(query);
  expect([explanation.type, explanation.members.map(({ name }) => name)]).toEqual([type, names]);
});

test("finds a member with a dot in its name", () => {
  expect(ask("Lamp.a.b").members.map(({ from }) => from)).toEqual(["a.b"]);
});

test.for([
  ["Lmap.size", 'model.d.ts exports no type named Lmap. Did you mean "Lamp"?'],
  ["Lamp.sise", 'Did you mean "size"?'],
  ["Lamp.secret", "Lamp has no public instance member named secret. Static, private"],
  ["Twin.a", "Twin could be shapes.Twin or solids.Twin."],
  ["constructor.name", "exports no type named constructor"],
] as const)("has an answer for %s", ([query, message]) => {
  expect(() => ask(query)).toThrow(message);
});
