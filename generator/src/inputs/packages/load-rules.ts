// Recognises a package of chains, such as `three.autofluent`, among the inputs, and reads its `rules.json`. None of the
// package's code is run.
import path from "node:path";
import { PackageRules } from "../../config/package-rules.js";
import { isChainsPackageName, RULES_FILE, RULES_FORMAT, type RulesFile } from "../../config/rules-file.js";
import { validateRulesFile } from "../../config/validate.js";
import { AutoFluentError, causeOf } from "../../errors.js";
import { isGenerated } from "../../generated-files.js";
import { didYouMean } from "../../nearest.js";
import { readText } from "../../text.js";
import { exportedFile, packageNameOf, readPackageJson } from "./package-json.js";

function readRulesFile(file: string, name: string): RulesFile {
  const where = `${name}/${RULES_FILE}`;
  let stored: { readonly format?: unknown } | null;
  try {
    stored = JSON.parse(readText(file)) as typeof stored;
  } catch (cause) {
    const why = cause instanceof SyntaxError ? "it is not valid JSON" : causeOf(cause);
    throw new AutoFluentError(`Cannot read ${where}: ${why}. Install ${name} again.`, { cause });
  }
  if (typeof stored?.format === "number" && stored.format > RULES_FORMAT) {
    throw new AutoFluentError(
      `${where} has format ${stored.format}, and this version of autofluent reads format ${RULES_FORMAT}. Update autofluent.`,
    );
  }
  try {
    return validateRulesFile(stored, where);
  } catch (cause) {
    throw new AutoFluentError(`${causeOf(cause)} Update autofluent, or install ${name} again.`, { cause });
  }
}

/**
 * Loads the rules of the package of chains in `folder`, for the entry that `input` names. An ordinary library gives
 * `undefined`.
 */
export function loadRules(input: string, folder: string, onRead: (path: string) => void): PackageRules | undefined {
  const name = packageNameOf(input);
  onRead(`${folder}/package.json`);
  const manifest = readPackageJson(folder);
  const exported = exportedFile(manifest, `./${RULES_FILE}`);
  const file = exported === undefined ? undefined : path.posix.join(folder, exported);
  if (file) onRead(file);
  // An unrelated package may also export a `rules.json`, so either the package's name or the file's stamp must be ours.
  if (!isChainsPackageName(manifest.name ?? name) && !(file && isGenerated(file))) return undefined;
  if (!file) {
    throw new AutoFluentError(
      `${name} cannot be an input: it exports no ${RULES_FILE}. Update it, or name its library in its place.`,
    );
  }

  const { entries = {}, ...main } = readRulesFile(file, name);
  const entry = input.slice(name.length + 1);
  if (entry !== "" && !Object.hasOwn(entries, entry)) {
    const known = [name, ...Object.keys(entries).map((each) => `${name}/${each}`)];
    const hint = didYouMean(entry, Object.keys(entries)) || ` As an input it offers ${known.join(", ")}.`;
    throw new AutoFluentError(`${name} has no entry ${JSON.stringify(entry)}.${hint}`);
  }
  return new PackageRules(input, { ...main, ...entries[entry] });
}
