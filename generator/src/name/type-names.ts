import { compare } from "../model/code.js";
import type { Library, LibraryType } from "../model/library.js";
import { identifierPart, uniqueName } from "./words.js";

export interface TypeName {
  /** The type's key in the report. */
  readonly label: string;
  /** The exported chain type. */
  readonly chain: string;
}

/** `node:http` is `Http`, and `ol/layer/Vector.js` is `LayerVector`. */
export function moduleWords(module: string): string {
  const words = module.replace(/^node:|^(\.\.?\/)+|\.[cm]?[jt]sx?$/g, "");
  const subpath = module.startsWith(".")
    ? words.replace(/^.*\/(?!index$)/, "")
    : words.replace(/^(@[^/]+\/)?[^/]+\//, "");
  return identifierPart(module.startsWith("node:") ? words : subpath);
}

const byPriority = (a: LibraryType, b: LibraryType): number =>
  Number(b.exported) - Number(a.exported) || Number(a.lowPriority) - Number(b.lowPriority);

/**
 * A type is named after its path. Where modules share a name, all but the root module's say which one they are from.
 * Exported types choose first, so that their names do not depend on unexported ones.
 */
export function nameTypes(library: Library, suffix: string, taken: Set<string>): Map<LibraryType, TypeName> {
  const pathOf = (type: LibraryType): string => type.path.join(".");
  const modules = new Map<string, Set<string | undefined>>();
  for (const type of library.types.toSorted(byPriority)) {
    const [head = ""] = type.path;
    if (type.exported || !modules.has(head)) modules.set(head, (modules.get(head) ?? new Set()).add(type.module));
  }

  const labels = new Set<string>();
  const names = new Map<LibraryType, TypeName>();
  const ordered = library.types.toSorted(
    (a, b) =>
      byPriority(a, b) ||
      a.path.length - b.path.length ||
      compare(pathOf(a), pathOf(b)) ||
      compare(a.code.id, b.code.id),
  );
  for (const type of ordered) {
    const isShared = (modules.get(type.path[0] ?? "")?.size ?? 0) > 1;
    const module = isShared && type.module !== library.rootModule ? type.module : undefined;
    const wanted = module ? `${module}#${pathOf(type)}` : pathOf(type);
    let label = wanted;
    for (let count = 2; labels.has(label); count++) label = `${wanted} (${count})`;
    labels.add(label);
    const words = (module ? moduleWords(module) : "") + type.path.map(identifierPart).join("");
    names.set(type, { label, chain: uniqueName(taken, words + suffix) });
  }
  return names;
}
