// Where a module's exports come from, if they come from other modules.
import { parseSync, type StaticExportEntry, type StaticImport } from "oxc-parser";
import { languageOf } from "../read/module.js";

/** A module, and the names that lead from it to a value. No names mean its namespace. */
export interface Source {
  readonly specifier: string;
  readonly names: readonly string[];
}

export interface Reexports {
  /** By exported name. A module's own declarations have no source. */
  readonly named: ReadonlyMap<string, Source | undefined>;
  /** The specifiers of its `export *`. */
  readonly stars: readonly string[];
}

function sourceOf(entry: StaticExportEntry, imports: readonly StaticImport[]): Source | undefined {
  const { moduleRequest, importName, localName } = entry;
  if (moduleRequest) return { specifier: moduleRequest.value, names: importName.name ? [importName.name] : [] };
  // The parser traces `export { a }` to the import of `a`, but not `export default a`.
  for (const { entries, moduleRequest: request } of imports) {
    const imported = entries.find((each) => each.localName.value === localName.name)?.importName;
    const isNamespace = String(imported?.kind) === "NamespaceObject";
    if (imported) return { specifier: request.value, names: isNamespace ? [] : [imported.name ?? "default"] };
  }
  return undefined;
}

export function parseReexports(text: string, file: string): Reexports {
  const { staticExports, staticImports } = parseSync(file, text, {
    lang: languageOf(file),
    sourceType: "module",
  }).module;
  const named = new Map<string, Source | undefined>();
  const stars: string[] = [];
  for (const entry of staticExports.flatMap(({ entries }) => entries).filter(({ isType }) => !isType)) {
    const { exportName, moduleRequest } = entry;
    if (moduleRequest && String(exportName.kind) === "None") stars.push(moduleRequest.value);
    else named.set(exportName.name ?? "default", sourceOf(entry, staticImports));
  }
  return { named, stars };
}

/** Where to look next for the value that `names` lead to. A module's own exports hide those of an `export *`. */
export function sourcesOf({ named, stars }: Reexports, names: readonly string[]): Source[] {
  const [name = "", ...rest] = names;
  if (!named.has(name)) return stars.map((specifier) => ({ specifier, names }));
  const source = named.get(name);
  return source ? [{ specifier: source.specifier, names: [...source.names, ...rest] }] : [];
}
