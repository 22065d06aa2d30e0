import { refuseUnused, rulesOf } from "../config/rules.js";
import type { Target } from "../config/target.js";
import type { Source } from "../inputs/source.js";
import type { Library, LibraryType } from "../model/library.js";
import type { ChainedType } from "./chained-type.js";
import { readClasses } from "./classes/read-classes.js";
import { classOf } from "./compiler/symbols.js";
import type { Context } from "./context.js";
import { PublicNames } from "./public-names.js";
import { ancestorsOf } from "./types/bases.js";
import { readDialect } from "./types/dialect.js";
import { exportedTypes } from "./types/exported.js";
import { reachedTypes } from "./types/reached.js";
import { type ReadType, readType } from "./types/read-type.js";

/** The reading stage: from a compiled program to plain data. */
export function readLibrary(source: Source, target: Target, onType?: (done: number, total: number) => void): Library {
  const checker = source.program.getTypeChecker();
  const rules = rulesOf(target);
  const context: Context = {
    source,
    checker,
    names: new PublicNames(source),
    paths: new Map(),
    copies: new Map(),
    rules,
    docs: target.docs ?? false,
  };

  const { chainedTypes: exported, skipped } = exportedTypes(context);
  const reached = reachedTypes(context, exported);
  const chainedTypes = [...exported, ...reached.types];
  const byIdentity = new Map(chainedTypes.map((chained) => [chained.named ? chained.symbol : chained.type, chained]));
  const ancestorsByType = new Map(chainedTypes.map((chained) => [chained, ancestorsOf(checker, chained, byIdentity)]));
  const subtypes = new Map(chainedTypes.map((chained): [ChainedType, ChainedType[]] => [chained, []]));
  for (const [chained, ancestors] of ancestorsByType) {
    if (classOf(chained.type)?.symbol !== chained.symbol) continue;
    for (const base of ancestors) subtypes.get(base.chained)?.push(chained);
  }

  const types: LibraryType[] = [];
  const done = new Map<ChainedType, ReadType | undefined>();
  const read = (chained: ChainedType): ReadType | undefined => {
    if (done.has(chained)) return done.get(chained);
    done.set(chained, undefined);
    const ancestors = (ancestorsByType.get(chained) ?? []).flatMap(({ chained: base, typeArguments }) => {
      const readBase = read(base);
      return readBase ? [{ chained: base, read: readBase, typeArguments }] : [];
    });
    const paths = chained.lowPriority ? reached.heldPaths : context.paths;
    const result = readType({ ...context, paths }, chained, ancestors, subtypes.get(chained) ?? []);
    done.set(chained, result);
    types.push(result.model);
    onType?.(done.size, chainedTypes.length);
    return result;
  };
  for (const chained of chainedTypes) read(chained);

  refuseUnused(
    target,
    Object.values(rules).flatMap((patterns) => patterns.unused()),
  );
  const dialect = readDialect(
    checker,
    chainedTypes.map(({ type }) => type),
    target,
  );
  const models = [...done].flatMap(([chained, type]) => (type ? [[chained, type.model] as const] : []));
  const classes = target.extend ? readClasses(context, target, models) : undefined;
  const held = new Set(reached.types.filter(({ named }) => named).map(({ path }) => path.join(".")));
  return {
    types,
    skippedTypes: skipped.filter(({ member }) => !held.has(member)),
    copies: [...context.copies.values()],
    dialect,
    classes,
    rootModule: source.entries[0]?.specifier,
    directives: source.directives,
  };
}
