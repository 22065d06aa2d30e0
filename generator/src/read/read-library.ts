import { refuseUnused, rulesOf } from "../config/rules.js";
import type { Target } from "../config/target.js";
import type { Source } from "../inputs/source.js";
import type { Library, LibraryType } from "../model/library.js";
import { Rank } from "../model/rank.js";
import type { ChainedType } from "./chained-type.js";
import { readClasses } from "./classes/read-classes.js";
import { classOf } from "./compiler/symbols.js";
import type { Context } from "./context.js";
import { PublicNames } from "./public-names.js";
import { ancestorsOf } from "./types/bases.js";
import { combinedDialect } from "./types/combined-dialect.js";
import { findTypes } from "./types/find-types.js";
import { missingInputs } from "./types/missing-inputs.js";
import { type ReadType, readType } from "./types/read-type.js";

/** The reading stage: turns a compiled program into plain data about its types and their members. */
export function readLibrary(source: Source, target: Target, onType?: (done: number, total: number) => void): Library {
  const checker = source.program.getTypeChecker();
  const rules = rulesOf(target);
  let indirect: PublicNames | undefined;
  const withIndirect = (): Source => ({
    ...source,
    dependencies: [...source.dependencies, ...source.indirectDependencies()],
  });
  const context: Context = {
    source,
    checker,
    names: new PublicNames(source),
    indirectNames: () => (indirect ??= new PublicNames(withIndirect())),
    paths: new Map(),
    copies: new Map(),
    rules,
    docs: target.docs ?? false,
  };

  const found = findTypes(context);
  const homes = new Map(found.flatMap((home) => home.types.map((chained) => [chained, home] as const)));
  const chainedTypes = [...homes.keys()];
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
    const home = homes.get(chained);
    if (!home || done.has(chained)) return done.get(chained);
    done.set(chained, undefined);
    const ancestors = (ancestorsByType.get(chained) ?? []).flatMap(({ chained: base, typeArguments }) => {
      const readBase = read(base);
      return readBase ? [{ chained: base, read: readBase, typeArguments }] : [];
    });
    const { input, heldPaths } = home;
    const paths = chained.rank >= Rank.Held ? heldPaths : context.paths;
    const names = chained.rank === Rank.Foreign ? context.indirectNames() : context.names;
    const result = readType(
      { ...context, names, paths, heldPaths },
      chained,
      input,
      ancestors,
      subtypes.get(chained) ?? [],
    );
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
  const models = [...done].flatMap(([chained, type]) => (type ? [[chained, type.model] as const] : []));
  const withRules = [...done].flatMap(([{ type }, each]) => (each ? { type, rules: each.rules } : []));
  const dialect = combinedDialect(context, target, withRules, found);
  const classes = target.extend ? readClasses(context, models) : undefined;
  return {
    types,
    skippedTypes: found.flatMap(({ skipped }) => skipped),
    copies: [...context.copies.values()],
    dialect,
    classes,
    packages: source.inputs.flatMap((input) => input.rules ?? []),
    // No further input is suggested for a package of chains, since its author has already chosen its inputs.
    missingInputs: missingInputs(
      context,
      found.flatMap(({ input, refused }) => (input.rules ? [] : refused)),
      new Set(byIdentity.keys()),
    ),
    warnings: found.flatMap(({ warnings }) => warnings),
    directives: source.directives,
  };
}
