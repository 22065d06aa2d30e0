// Finds out whether a file that is not compiled takes `fluent` from a generated package.
import { parseSync } from "oxc-parser";
import { fileOf, SCRIPT } from "../files.js";
import type { Host } from "../host.js";
import { findLibrary } from "../libraries/find-library.js";
import type { UncompiledChain } from "../options.js";
import { languageOf } from "../read/module.js";
import { readComponent, splitComponent } from "./component.js";
import { locate } from "./locate.js";

/** The specifiers from which a module may take `fluent`. */
function importsOf(code: string, lang: ReturnType<typeof languageOf>): string[] | undefined {
  const { module, errors } = parseSync("module", code, { lang, sourceType: "module" });
  if (errors.length > 0) return undefined;
  const imported = module.staticImports
    .filter(({ entries }) =>
      entries.some(
        ({ importName: { kind, name }, isType }) =>
          !isType && (name === "fluent" || String(kind) === "NamespaceObject"),
      ),
    )
    .map(({ moduleRequest }) => moduleRequest.value);
  const loaded = Array.from(
    code.matchAll(/\b(?:import|require)\(\s*["']([^"']+\.autofluent(?:\/\w+)?)["']/g),
    ([, name = ""]) => name,
  );
  return [...imported, ...loaded];
}

/** One entry, at the first such import, or none. */
export async function findUnread(code: string, id: string, host: Host, reason: string): Promise<UncompiledChain[]> {
  if (!/\bfluent\b/.test(code)) return [];
  const file = fileOf(id);
  const inScripts = (): string[] => {
    const { scripts, language } = splitComponent(code);
    return importsOf(scripts, language) ?? [];
  };
  for (const specifier of importsOf(code, languageOf(id)) ?? (SCRIPT.test(file) ? [] : inScripts())) {
    // A file that is not compiled must not fail the build over a steps.json that nothing needs.
    if (typeof (await findLibrary(specifier, file, host).catch(() => undefined)) === "string") continue;
    const text = readComponent(file)?.text ?? code;
    const start = Math.max(0, text.indexOf(`"${specifier}"`), text.indexOf(`'${specifier}'`));
    return locate(text, file, [{ start, reason: `${reason}, and imports ${JSON.stringify(specifier)}` }]);
  }
  return [];
}
