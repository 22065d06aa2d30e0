import { afterAll, expect, test } from "vitest";
import { createProject } from "./support/project.js";

const HEAD = 'import { Player } from "./library.js";\n';
const runOn = (name: string): string => `${name}.title = "a";\n${name}.volume = 1;\n${name}.pause();\n`;
const NAMES = Array.from({ length: 12 }, (_, index) => `somePlayer${index}`);
const MANY = `${HEAD}declare const ${NAMES.map((name) => `${name}: Player`).join(", ")};\n${NAMES.map(runOn).join("")}`;
const ONE = `${HEAD}export const player = new Player();\n${runOn("player")}`;

const { project, lint, lintWith, fix } = createProject(["main.ts"]);
project.write({ "main.ts": ONE });
afterAll(() => project.remove());

const rules = (options: object) => ({ "autofluent/prefer-chain": ["error", options] as ["error", object] });
const FLUENT = rules({ with: ["./chains/index.js"], minSteps: 2 });
const EXTEND = rules({ with: ["./chains/extend.js"] });

test("a run is reported from its first statement to its last, and its fix brings the import", () => {
  expect(lint("main.ts", FLUENT)).toMatchObject([
    { line: 2, endLine: 5, message: "These statements can be one chain of 3 steps." },
  ]);
  const fixed = fix("main.ts", FLUENT);
  expect(fixed).toContain('import { fluent } from "./chains/index.js";');
  expect(fixed.replace(/\n\s+/g, "")).toContain('fluent(new Player()).title("a").volume(1).doPause().$value;');
  expect(lint("main.ts", FLUENT, fixed)).toEqual([]);
});

test("more runs than ESLint has passes are all fixed, with one import, a BOM and CRLF", () => {
  const fixed = fix("main.ts", EXTEND, `\uFEFF${MANY.replaceAll("\n", "\r\n")}`);
  expect(fixed.match(/chains\/extend\.js/g)).toHaveLength(1);
  expect(fixed.match(/\.withTitle\("a"\)/g)).toHaveLength(NAMES.length);
  expect(fixed).toMatch(/^\uFEFFimport/);
  expect(fixed).not.toMatch(/(?<!\r)\n/);
});

test("a run that is too short, or whose chain would behave differently, is not reported", () => {
  expect(lint("main.ts", rules({ with: ["./chains/extend.js"], minSteps: 4 }))).toEqual([]);
  expect(lint("main.ts", EXTEND, `${HEAD}const player = new Player();\nplayer.tag = player;\n`)).toEqual([]);
});

test("a chain may leave its variable unused, also where typescript-eslint turns that error on", () => {
  project.write({
    "unused.ts": `${HEAD}const player = new Player();\n${runOn("player")}`,
    "unused.json": { extends: "./tsconfig.json", include: ["unused.ts"] },
  });
  const languageOptions = { parserOptions: { projectService: false, project: "./unused.json" } };
  expect(lintWith("unused.ts", [{ languageOptions, rules: EXTEND }])).toMatchObject([{ messageId: "run" }]);
});

test("without modules, it takes the project's packages, or says what to give", () => {
  expect(() => lint("main.ts", rules({}))).toThrow("lists no package of chains");
  expect(() => lint("main.ts", rules({ with: ["gone"] }))).toThrow("Cannot find the module gone");

  project.write({ "package.json": { type: "module", dependencies: { "player.autofluent": "*" } } });
  project.write({ "chains/package.json": { type: "module", exports: "./index.js" } });
  project.link("player.autofluent", project.path("chains"));
  expect(fix("main.ts", rules({ minSteps: 2 }))).toContain('import { fluent } from "player.autofluent";');
});
