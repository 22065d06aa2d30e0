// Finds out whether a file that is not compiled takes `fluent` from a generated package.
import { parseSync, type StaticImportEntry } from "oxc-parser";
import { fileOf, SCRIPT } from "../files.js";
import type { Host } from "../host.js";
import { findLibrary } from "../libraries/find-library.js";
import type { Source } from "../libraries/reexports.js";
import type { UncompiledChain } from "../options.js";
import { languageOf } from "../read/module.js";
import { readComponent, splitComponent } from "./component.js";
import { locate } from "./locate.js";

/** The names that may lead from an import to `fluent`, judging by the module's text. */
function namesOf(
  { importName: { kind, name }, localName, isType }: StaticImportEntry,
  code: string,
): string[] | undefined {
  if (isType) return undefined;
  if (name === "fluent" || String(kind) === "NamespaceObject") return ["fluent"];
  return code.includes(`${localName.value}.fluent`) ? [name ?? "default", "fluent"] : undefined;
}

/** The imports from which a module may take `fluent`. */
function importsOf(code: string, lang: ReturnType<typeof languageOf>): Source[] | undefined {
  const { module, errors } = parseSync("module", code, { lang, sourceType: "module" });
  if (errors.length > 0) return undefined;
  const imported = module.staticImports.flatMap(({ entries, moduleRequest }) =>
    entries.flatMap((entry) => {
      const names = namesOf(entry, code);
      return names ? { specifier: moduleRequest.value, names } : [];
    }),
  );
  const loaded = Array.from(
    code.matchAll(/\b(?:import|require)\(\s*["']([^"']+\.autofluent(?:\/\w+)?)["']/g),
    ([, specifier = ""]) => ({ specifier, names: ["fluent"] }),
  );
  return [...imported, ...loaded];
}

/** One entry, at the first such import, or none. */
export async function findUnread(code: string, id: string, host: Host, reason: string): Promise<UncompiledChain[]> {
  if (!/\bfluent\b/.test(code)) return [];
  const file = fileOf(id);
  const inScripts = (): Source[] => {
    const { scripts, language } = splitComponent(code);
    return importsOf(scripts, language) ?? [];
  };
  for (const { specifier, names } of importsOf(code, languageOf(id)) ?? (SCRIPT.test(file) ? [] : inScripts())) {
    // A file that is not compiled must not fail the build over a steps.json that nothing needs.
    if (typeof (await findLibrary(specifier, file, host, names).catch(() => ({}))) !== "object") continue;
    const text = readComponent(file)?.text ?? code;
    const start = Math.max(0, text.indexOf(`"${specifier}"`), text.indexOf(`'${specifier}'`));
    return locate(text, file, [{ start, reason: `${reason}, and imports ${JSON.stringify(specifier)}` }]);
  }
  return [];
}
