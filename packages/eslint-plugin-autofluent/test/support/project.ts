import { cpSync } from "node:fs";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { generate } from "autofluent";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../src/index.js";

/** A project with the fixtures, and with chains and extension methods for their library. Its program is `files`. */
export function createProject(files: readonly string[]) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    allowJs: true,
    jsx: "preserve",
    noEmit: true,
  };
  const project = createScratch({
    "library.js": "export class Player {} export class Deck {} export class Tween {} export class Query {}",
    "tsconfig.json": { compilerOptions, include: files },
  }).link("fluent-extensions", packageFolder("fluent-extensions"));
  cpSync(new URL("../fixtures", import.meta.url), project.dir, { recursive: true });

  const optIn = ["Player.play", "Deck.eject"];
  const target = { input: "./library.d.ts", out: "chains", extend: true, optIn, flatten: ["Player.deck.eject"] };
  for (const [name, text] of generate(target, { cwd: project.dir, check: false }).files)
    project.write({ [`chains/${name}`]: text });

  const linter = new Linter({ cwd: project.dir });
  const parserOptions = { projectService: true, tsconfigRootDir: project.dir };
  const base: Linter.Config = {
    files: ["*.{ts,jsx}"],
    languageOptions: { parser, parserOptions },
    plugins: { autofluent: plugin },
  };
  return {
    project,
    parserOptions,
    lintWith: (file: string, configs: Linter.Config[]) =>
      linter.verify(project.read(file), [base, ...configs], project.path(file)),
    lint: (file: string, rules: Linter.RulesRecord, text = project.read(file)) =>
      linter.verify(text, { ...base, rules }, project.path(file)),
    fix: (file: string, rules: Linter.RulesRecord, text = project.read(file)) =>
      linter.verifyAndFix(text, { ...base, rules }, project.path(file)).output,
  };
}
