import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { packageOf } from "../cli/command.js";
import { chains, generateIn, library, projectWith, stepsOf } from "./packages.js";

const lamps = library("lamps", "export class Lamp { watts: number; test(): boolean; readonly at: { x: number } }", {
  "extras.d.ts": 'import { Lamp } from "./index.js"; export class Dimmer extends Lamp { level: number }',
});
const rulesFile = (content: string | object) => ({ "node_modules/lamps.autofluent/rules.json": content });

describe("publishing", () => {
  const target = {
    input: "lamps",
    out: "generated",
    docs: true,
    optIn: ["Lamp.test"],
    entries: { extras: { input: ["lamps", "lamps/extras"], flatten: ["Lamp.at.x"] } },
  };

  test.each([
    ["named <name>.autofluent", { name: "lamps.autofluent" }, true],
    ["that exports the file", { name: "lamp-chains", exports: { "./rules.json": "./generated/rules.json" } }, true],
    ["that exports another output's", { name: "a.autofluent", exports: { "./rules.json": "./b/rules.json" } }, false],
    ["that is an application", { name: "shop" }, false],
  ])("a project %s", (_, manifest, hasRules) => {
    using project = projectWith(lamps, { "package.json": { type: "module", ...manifest } });
    expect(generate(target, { cwd: project.dir, check: false }).files.has("rules.json")).toBe(hasRules);
  });

  test("the package and its entry then give, as inputs, what they gave themselves", () => {
    using author = projectWith(lamps, { "package.json": { name: "lamps.autofluent", type: "module" } });
    const { files } = generate(target, { cwd: author.dir, check: false });
    // Under another name, as `npm install lights@npm:...` leaves it: the data is what counts.
    const exports = { "./rules.json": "./data/rules.json" };
    const installed = packageOf("lights", { exports }, { "data/rules.json": files.get("rules.json")! });
    using user = projectWith(lamps, installed);
    for (const [input, folder] of [
      ["lights", ""],
      ["lights/extras", "extras/"],
    ] as const) {
      const generated = generateIn(user, input);
      expect(generated.warnings).toEqual([]);
      expect(generated.files.has("rules.json")).toBe(false);
      for (const file of ["index.js", "index.d.ts", "compact.js", "steps.json"])
        expect(generated.files.get(file)).toBe(files.get(folder + file));
    }
  });

  test("what its tsconfig puts in scope comes along", () => {
    const files = {
      ...packageOf(
        "host",
        { exports: { host: "./host.d.ts", default: "./none.d.ts" } },
        {
          "host.d.ts": "export class Panel { show(at: HostPoint, scope: WorkerGlobalScope): void }",
          "none.d.ts": "export {};",
        },
      ),
      ...packageOf("@types/host-env", {}, { "index.d.ts": "interface HostPoint { x: number }" }),
    };
    using author = projectWith(files, {
      "package.json": { name: "host.autofluent", type: "module" },
      "host.json": {
        compilerOptions: { lib: ["es2024", "webworker"], types: ["host-env"], customConditions: ["host"] },
      },
    });
    const published = generateIn(author, "host", { tsconfig: "host.json" }).files.get("rules.json")!;
    using user = projectWith(files, chains("host", JSON.parse(published)));
    const generated = generateIn(user, "host.autofluent");
    expect(generated.report.types.Panel?.members.doShow?.signatures).toEqual([
      "(at: HostPoint, scope: WorkerGlobalScope)",
    ]);
    expect(generated.files.get("index.d.ts")).toMatch(/<reference lib="webworker".*<reference types="host-env"/s);

    rmSync(user.path("node_modules/@types"), { recursive: true });
    expect(() => generateIn(user, "host.autofluent")).toThrow("host.autofluent needs the types of host-env. Try: npm");
  });
});

describe("reading", () => {
  const valid = { generator: "autofluent", format: 1, input: "lamps" };

  test.each([
    [
      "cut short",
      rulesFile('{ "generator": "autofluent", "for'),
      /^Cannot read lamps.autofluent\/rules.json: it is not valid JSON. Install lamps.autofluent again.$/,
    ],
    ["null", rulesFile("null"), /^lamps.autofluent\/rules.json must be an object/],
    [
      "in a newer format",
      rulesFile({ format: 2 }),
      /has format 2, and this version of autofluent reads format 1. Update autofluent/,
    ],
    ["with a newer key", rulesFile({ ...valid, extras: [] }), /has the unknown key "extras".* Update autofluent/],
    ["with a wrong value", rulesFile({ ...valid, optIn: "Lamp.test" }), /rules.json: optIn must be an array/],
    [
      "with code for a name",
      rulesFile({ ...valid, rename: [{ property: "watts", to: "a(){}" }] }),
      /rename\[0\].to must be an identifier/,
    ],
    ["with a path for an input", rulesFile({ ...valid, input: "../secret.ts" }), /input must name a package/],
    [
      "missing",
      packageOf("lamps.autofluent", { exports: { "./rules.json": "./gone.json" } }, {}),
      /rules.json: no such file or directory. Install/,
    ],
    [
      "not exported",
      packageOf("lamps.autofluent", {}, {}),
      /^lamps.autofluent cannot be an input: it exports no rules.json. Update it/,
    ],
  ])("a file that is %s is refused", (_, files, message) => {
    using project = projectWith(lamps, chains("lamps"), files);
    expect(() => generateIn(project, "lamps.autofluent")).toThrow(message);
  });

  test.each([
    ["lamps.autofluent/extra", 'lamps.autofluent has no entry "extra". Did you mean "extras"?'],
    ["lamps.autofluent/constructor", "As an input it offers lamps.autofluent, lamps.autofluent/extras."],
    [
      "bulbs.autofluent",
      "bulbs.autofluent stands for bulbs. Cannot find the package bulbs. Install it first: npm install bulbs",
    ],
    [
      "wires.autofluent",
      "wires.autofluent stands for wires. wires has no types. Try: npm install --save-dev @types/wires",
    ],
    ["plugs.autofluent", "Cannot find the package plugs.autofluent. Install it first"],
  ])("%s is refused", (input, message) => {
    using project = projectWith(
      lamps,
      chains("lamps", { entries: { extras: { input: "lamps/extras" } } }),
      chains("bulbs"),
      // The output could not import this copy.
      packageOf(
        "bulbs",
        {},
        { "index.d.ts": "export class Bulb { on: boolean }" },
        "node_modules/bulbs.autofluent/node_modules/bulbs",
      ),
      chains("wires"),
      packageOf("wires", {}, { "index.js": "" }),
    );
    expect(() => generateIn(project, input)).toThrow(message);
  });

  test("a library with a rules.json of its own is a library", () => {
    const exports = { ".": "./index.d.ts", "./rules.json": "./rules.json" };
    const files = { "index.d.ts": "export class Linter { fix: boolean }", "rules.json": { semi: "error" } };
    using project = projectWith(packageOf("linter", { exports }, files));
    expect(stepsOf(generateIn(project, "linter"), "Linter")).toEqual(["fix"]);
  });

  test("a linked package describes the project's version of the library, and not its own", () => {
    using workspace = projectWith(chains("lamps"), library("lamps", "export class Lamp { lumens: number }"));
    using project = projectWith(lamps).link("lamps.autofluent", workspace.path("node_modules/lamps.autofluent"));
    expect(stepsOf(generateIn(project, "lamps.autofluent"), "Lamp")).toEqual(["watts"]);
  });

  test("a package can build on another, also in a circle", () => {
    using project = projectWith(
      lamps,
      chains("lamps", { input: ["lamps", "desks.autofluent"], optIn: ["Lamp.test"] }),
      library("desks", 'import { Lamp } from "lamps"; export class DeskLamp extends Lamp { fold(): boolean }'),
      chains("desks", { input: ["lamps.autofluent", "desks"], optIn: ["DeskLamp.fold"] }),
    );
    expect(stepsOf(generateIn(project, "desks.autofluent"), "DeskLamp")).toEqual(["doFold", "doTest", "watts"]);
  });
});
