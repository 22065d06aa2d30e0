import path from "node:path";
import { STAMP } from "fluent-extensions/definitions";
import {
  type CompilerNeeds,
  type EntryRules,
  isChainsPackageName,
  RULES_FILE,
  RULES_FORMAT,
  type RulesFile,
} from "../config/rules-file.js";
import type { Entry, Target } from "../config/target.js";
import { exportedFile, readPackageJson } from "../inputs/packages/package-json.js";
import { createSystem } from "../inputs/files/system.js";
import { loadTsconfig } from "../inputs/project/tsconfig.js";
import { printJson } from "../print/json.js";

function compilerNeeds(tsconfig: string, cwd: string): CompilerNeeds | undefined {
  const { lib, types, customConditions } = loadTsconfig(tsconfig, cwd, createSystem(cwd), cwd)?.options ?? {};
  if (!lib && !types && !customConditions) return undefined;
  return { lib: lib?.map((file) => file.replace(/^lib\.|\.d\.ts$/g, "")), types, customConditions };
}

function entryRules({ docs: _docs, tsconfig, ...rules }: Entry, cwd: string): EntryRules {
  return { ...rules, compilerOptions: tsconfig === undefined ? undefined : compilerNeeds(tsconfig, cwd) };
}

/** Whether the package in `cwd` publishes the output as a package of chains. Only then does it need a `rules.json`. */
function isPublished(out: string, cwd: string): boolean {
  const manifest = readPackageJson(cwd);
  const exported = exportedFile(manifest, `./${RULES_FILE}`);
  if (exported !== undefined) return path.resolve(cwd, exported) === path.resolve(cwd, out, RULES_FILE);
  return isChainsPackageName(manifest.name) && !path.relative(cwd, path.resolve(cwd, out)).startsWith("..");
}

/**
 * The `rules.json` to write, if the package exports one or is named `<name>.autofluent`. Otherwise the list is empty.
 */
export function publishedRules({ out, entries, ...main }: Target, cwd: string): [name: string, text: string][] {
  if (!isPublished(out, cwd)) return [];
  const file: RulesFile = {
    generator: STAMP.generator,
    format: RULES_FORMAT,
    ...entryRules(main, cwd),
    entries:
      entries && Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, entryRules(entry, cwd)])),
  };
  return [[RULES_FILE, `${printJson(file, 4)}\n`]];
}
