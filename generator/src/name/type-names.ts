import { compare } from "../model/code.js";
import { byInput } from "../model/input.js";
import type { Library, LibraryType } from "../model/library.js";
import { Rank } from "../model/rank.js";
import { identifierPart, uniqueName } from "./words.js";

export interface TypeName {
  /** The type's key in the report. */
  readonly label: string;
  /** The exported chain type. */
  readonly chain: string;
}

/**
 * Turns a module's name into a prefix for type names: `Http` for `node:http`, `LayerVector` for `ol/layer/Vector.js`.
 */
export function moduleWords(module: string): string {
  const words = module.replace(/^(?:node|lib):|^(\.\.?\/)+|\.[cm]?[jt]sx?$/g, "");
  const subpath = module.startsWith(".")
    ? words.replace(/^.*\/(?!index$)/, "")
    : words.replace(/^(@[^/]+\/)?[^/]+\//, "");
  return identifierPart(module.startsWith("node:") ? words : subpath);
}

const byRank = (a: LibraryType, b: LibraryType): number => a.rank - b.rank;

/** A namespace's chain is `WindowNamespaceChain`, so that it takes no name from a type such as `Window`. */
const isNamespace = ({ rank }: LibraryType): boolean => rank === Rank.Namespace;

const pathOf = (type: LibraryType): string => type.path.join(".");
const headOf = ({ path }: LibraryType): string => path[0] ?? "";

/** The top-level type names that more than one module uses, such as `Server` in `node:http` and `node:net`. */
function sharedHeads(types: readonly LibraryType[]): Set<string> {
  const modules = new Map<string, Set<string | undefined>>();
  for (const type of types.toSorted(byRank)) {
    const head = headOf(type);
    if (type.rank === Rank.Exported || !modules.has(head))
      modules.set(head, (modules.get(head) ?? new Set()).add(type.module));
  }
  return new Set([...modules].flatMap(([head, { size }]) => (size > 1 ? head : [])));
}

/**
 * Names each chain type after its library type: `shapes.Circle` gives `ShapesCircleChain`. If modules or inputs share a
 * type name, the root module or earliest input keeps it, and the others get a prefix: `HttpServerChain`. Exported types
 * are named first, so that an unexported type never changes their names.
 */
export function nameTypes(
  library: Library,
  suffix: string | undefined,
  taken: Set<string>,
): Map<LibraryType, TypeName> {
  const labels = new Set<string>();
  const earlier = new Set<string>();
  const names = new Map<LibraryType, TypeName>();
  for (const [input, types] of byInput(library.types, (type) => type.input)) {
    // Namespaces and other packages' classes take a prefix where they clash, and never cause another type to get one.
    const others = types.filter(({ rank }) => rank <= Rank.Held);
    const shared = sharedHeads(others);
    const isRepeated = (type: LibraryType): boolean =>
      type.rank > Rank.Held && types.some((each) => pathOf(each) === pathOf(type) && each.module !== type.module);
    const qualifierOf = (type: LibraryType): string | undefined => {
      if (earlier.has(headOf(type))) return type.module ?? input.name;
      return (shared.has(headOf(type)) || isRepeated(type)) && type.module !== input.rootModule
        ? type.module
        : undefined;
    };
    const ordered = types.toSorted(
      (a, b) =>
        byRank(a, b) || a.path.length - b.path.length || compare(pathOf(a), pathOf(b)) || compare(a.code.id, b.code.id),
    );
    for (const type of ordered) {
      const module = qualifierOf(type);
      const wanted = module ? `${module}#${pathOf(type)}` : pathOf(type);
      let label = wanted;
      for (let count = 2; labels.has(label); count++) label = `${wanted} (${count})`;
      labels.add(label);
      const words =
        (module ? moduleWords(module) : "") +
        type.path.map(identifierPart).join("") +
        (isNamespace(type) ? "Namespace" : "");
      names.set(type, { label, chain: uniqueName(taken, words + (suffix ?? input.rules?.target.suffix ?? "Chain")) });
    }
    for (const type of others) earlier.add(headOf(type));
  }
  return names;
}
