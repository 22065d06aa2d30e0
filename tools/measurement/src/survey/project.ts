// The project of a new user: the library and the core, in a folder outside the workspace.
import { existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { CompilerOptions } from "@autofluent/testing/compilers";
import { run } from "@autofluent/testing/run";
import { Scratch } from "@autofluent/testing/scratch";
import { globalsOf, type Library, slugOf, surveyFile } from "./libraries.js";

const NODE_TYPES = "24.19.5";

/** Written after a successful install, with what was asked for. */
const STAMP = "node_modules/.survey.json";

const MODULE_SETTINGS = {
  bundler: { module: "preserve", moduleResolution: "bundler" },
  nodenext: { module: "nodenext", moduleResolution: "nodenext" },
} as const;

export type ModuleSetting = keyof typeof MODULE_SETTINGS;

export function compilerOptionsOf(library: Library, setting: ModuleSetting): CompilerOptions {
  const globals = globalsOf(library);
  return {
    ...MODULE_SETTINGS[setting],
    target: "es2022",
    lib: globals.includes("dom") ? ["esnext", "dom", "dom.iterable", "dom.asynciterable"] : ["esnext"],
    types: [...(globals.includes("node") ? ["node"] : []), ...(library.types ?? [])],
    strict: true,
    skipLibCheck: false,
  };
}

/** Installs the library under `root`, unless an earlier run has installed the same versions there. */
export async function prepareProject(library: Library, root: string): Promise<Scratch> {
  const folder = join(root, slugOf(library));
  mkdirSync(folder, { recursive: true });
  const dependencies = {
    ...library.install,
    ...(globalsOf(library).includes("node") && { "@types/node": NODE_TYPES }),
  };
  const project = new Scratch(realpathSync(folder)).write({
    "package.json": { private: true, type: "module", dependencies },
  });

  rmSync(project.path("node_modules/fluent-extensions"), { force: true });
  const wanted = JSON.stringify(dependencies);
  if (!existsSync(project.path(STAMP)) || project.read(STAMP) !== wanted) {
    const flags = ["--ignore-scripts", "--install-links", "--no-audit", "--no-fund", "--loglevel=error"];
    await run("npm", ["install", ...flags], { cwd: project.dir });
    project.write({ [STAMP]: wanted });
  }
  return project.link("fluent-extensions", surveyFile("../node_modules/fluent-extensions"));
}
