import { typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { expect, test } from "vitest";
import { loadConfig, membersOf } from "../../src/index.js";
import { autofluent, configOf, createProject, expectRefusal, reportOf } from "../cli/command.js";

const model = `
  /** @fluent */
  export class Lamp {
    watts = 40;
    /** @noChain */ serial = "";
    debugName = "";
    readonly color = { set(hex: number): void {} };
    toggle(): void {}
    on(event: "lit", handler: () => void): void {}
    off(event: "lit", handler: () => void): void {}
  }
  export class Desk { width = 1 }
  export class DeskHelper { width = 1 }`;

const config = `
  import { defineConfig, type Target } from "autofluent";
  import { input } from "./shared.js";

  const tagged: Target = { input, out: "tagged", include: ["@fluent"], exclude: ["@noChain", "Lamp.debug*", "Lamp.on", "Lamp.off"] };
  export default defineConfig([
    tagged,
    { input, out: "patterns", include: ["Desk*"], exclude: ["*Helper"] },
    { input, out: "named", include: ["Lamp"], prefixes: { do: "run", when: "on", set: "put", setter: "with" }, suffix: "Builder" },
  ]);`;

test("a typed configuration drives several outputs, relative to its own folder", async () => {
  using project = createProject({
    "app/model.ts": model,
    "app/chains.ts": config,
    "app/shared.ts": 'export const input: string = "model.ts";',
  });
  expect(await autofluent(project, "generate", "--config", "app/chains.ts")).toMatchObject({ status: 0, stderr: "" });
  const [tagged, patterns, named] = [
    reportOf(project, "app/tagged"),
    reportOf(project, "app/patterns"),
    reportOf(project, "app/named"),
  ];

  expect(Object.keys(tagged.types)).not.toContain("Desk");
  const members = [...membersOf(tagged, "Lamp").keys()];
  expect(members.filter((name) => name !== "whenLit").sort()).toEqual(["doToggle", "setColor", "watts"]);
  expect(Object.keys(patterns.types)).toEqual(["Desk"]);
  expect(named.types.Lamp?.chain).toBe("LampBuilder");
  expect([...membersOf(named, "Lamp").keys()]).toEqual(
    expect.arrayContaining(["onLit", "putColor", "runToggle", "withWatts"]),
  );

  project.link("autofluent", packageFolder("autofluent"));
  project.write({
    "typo.ts":
      'import { defineConfig } from "autofluent";\n// @ts-expect-error\ndefineConfig({ input: "a", out: "b", sufix: "C" });',
  });
  expect(
    await typeCheck("7", [project.path("app/chains.ts"), project.path("typo.ts")], { skipLibCheck: false }),
  ).toEqual([]);
});

test("the command refuses an unknown key, and suggests the nearest", async () => {
  using project = createProject({ "autofluent.config.ts": 'export default { input: "a", out: "b", exlude: [] };' });
  expectRefusal(
    await autofluent(project, "generate"),
    'autofluent.config.ts has the unknown key "exlude". Did you mean "exclude"?',
  );
});

test("finds a configuration in JavaScript", async () => {
  using project = createProject({
    "autofluent.config.mjs": 'export default { input: await Promise.resolve("a"), out: "b" };',
  });
  expect(await loadConfig({ cwd: project.dir })).toEqual({
    file: project.path("autofluent.config.mjs"),
    cwd: project.dir,
    targets: [{ input: "a", out: "b" }],
  });
});

const saved = (text: string | Buffer) => ({ "autofluent.config.ts": text });

test.for([
  ["is missing", {}, /^There is no autofluent\.config\.ts here/],
  [
    "has a syntax error",
    saved("\nexport default { input: };"),
    /^Cannot load autofluent\.config\.ts:2: .*Unexpected token$/,
  ],
  ["throws", saved('\n\nthrow new Error("No.");'), /^Cannot load autofluent\.config\.ts:3: No\.$/],
  [
    "imports what is not there",
    saved('import "gone";'),
    /^Cannot load autofluent\.config\.ts.*Cannot find module 'gone'$/,
  ],
  ["has no default export", saved("export const a = 1;"), /needs a default export/],
  ["is in a legacy code page", saved(Buffer.from('export default { input: "a", out: "ü" }', "latin1")), /is not UTF-8/],
  ["has no targets", configOf([]), /has no targets/],
  [
    "has a bad second target",
    saved('export default [{ input: "a", out: "b" }, { input: "a" }]'),
    /^Target 2 of autofluent\.config\.ts: out is missing/,
  ],
  [
    "writes twice to one folder",
    configOf([
      { input: "a", out: "x" },
      { input: "b", out: "./x/" },
    ]),
    /Two targets .* write to x\./,
  ],
] as const)("refuses a configuration that %s", async ([, files, message]) => {
  using project = createProject(files);
  await expect(loadConfig({ cwd: project.dir })).rejects.toThrow(message);
});
