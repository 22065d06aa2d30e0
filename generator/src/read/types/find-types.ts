// Finds the types that get chains. Each input is searched as if it were the only one, so that a package of chains
// yields the same types whether or not it is combined with other inputs.
import type { ts } from "ts-morph";
import type { Source, SourceInput } from "../../inputs/source.js";
import type { Skip } from "../../model/skips.js";
import type { ChainedType } from "../chained-type.js";
import type { Context } from "../context.js";
import { packageDeclaring } from "../owners.js";
import type { PublicName } from "../public-names.js";
import { exportedTypeOf, exportedTypes } from "./exported.js";
import { foreignGenerics } from "./foreign-generics.js";
import { exportedNamespaces } from "./namespaces.js";
import { type Reached, reachedTypes } from "./reached.js";
import { limitWarnings } from "./search-limits.js";

export interface FoundTypes extends Pick<Reached, "heldPaths" | "refused"> {
  readonly input: SourceInput;
  /** The types that get chains, exported or not. */
  readonly types: readonly ChainedType[];
  /** Every type that the input exports, whether or not it gets a chain. */
  readonly exported: readonly ChainedType[];
  readonly skipped: readonly Skip[];
  readonly warnings: readonly string[];
}

/**
 * The input that a public name belongs to. If the user's file re-exports `Mesh` and `three.autofluent` is an input too,
 * `Mesh` belongs to the package.
 */
function inputOf(source: Source, { module, symbol }: PublicName): SourceInput | undefined {
  const declares = ({ scripts }: SourceInput) => symbol.declarations?.some((node) => scripts.has(node.getSourceFile()));
  const exporter = source.inputs.find((input) => (module === undefined ? declares(input) : input.modules.has(module)));
  return exporter?.rules ? exporter : (packageDeclaring(source, symbol) ?? exporter ?? source.inputs[0]);
}

export function findTypes(whole: Context): FoundTypes[] {
  const { source, names } = whole;
  const views = source.inputs.map((input) => {
    const own = names.own.filter((name) => inputOf(source, name) === input);
    const context: Context = {
      ...whole,
      source: { ...source, owns: input.owns },
      names: { own, of: (symbol) => names.of(symbol) },
      packageRules: input.rules,
    };
    return { input, context, exported: own.flatMap((name) => exportedTypeOf(context, name) ?? []) };
  });
  const taken = new Set<ts.Symbol | ts.Type>(
    views.flatMap(({ exported }) => exported.flatMap(({ symbol }) => symbol ?? [])),
  );
  return views.map(({ input, context, exported }) => {
    const { chainedTypes, skipped } = exportedTypes(context);
    const { types: reached, heldPaths, missed, refused } = reachedTypes(context, chainedTypes, taken);
    const foreign = foreignGenerics(context, reached);
    const generics = foreign.types.filter(({ symbol }) => symbol && !taken.has(symbol));
    const warnings = [...limitWarnings(missed), ...foreign.warnings];
    const types = [...chainedTypes, ...reached, ...generics, ...exportedNamespaces(context)];
    for (const { type, symbol, named } of types) taken.add(type).add(named && symbol ? symbol : type);
    const held = new Set(reached.filter(({ named }) => named).map(({ path }) => path.join(".")));
    return {
      input,
      types,
      exported,
      heldPaths,
      refused,
      warnings,
      skipped: skipped.filter(({ member }) => !held.has(member)),
    };
  });
}
