import { existsSync, realpathSync } from "node:fs";
import type { Scratch } from "@autofluent/testing/scratch";
import type { Command } from "./race/commands.js";
import { installed } from "./setting.js";

/** A package's published declarations, which carry the library's documentation and so are far larger. */
function published(name: string, module: string): string {
  const file = installed(name, `dist/${module}.d.ts`);
  // The compiler would quietly fall back on the committed declarations.
  if (!existsSync(file)) throw new Error(`${name} is not built: run npm start first.`);
  return realpathSync(file);
}

export const publishedPaths = (name: string) => ({
  paths: { [name]: [published(name, "index")], [`${name}/extend`]: [published(name, "extend")] },
});

/** What an application that is built by a bundler would set. */
export const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["es2023", "dom"],
  module: "preserve",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The command that type-checks `source` as a project of its own. */
export function tsc(project: Scratch, name: string, source: string, options: object = {}): Command {
  const config = { compilerOptions: { ...COMPILER_OPTIONS, ...options }, files: [`${name}.ts`] };
  project.write({ [`${name}.ts`]: source, [`${name}.json`]: config });
  return { args: [installed("typescript", "lib/tsc.js"), "--project", `${name}.json`], cwd: project.dir };
}
