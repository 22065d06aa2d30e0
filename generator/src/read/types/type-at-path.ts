// Decides whether the type at the end of a path can get a chain, and under which name.
import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { packageFolderOf } from "../../inputs/packages/package-json.js";
import type { Rank } from "../../model/rank.js";
import type { ChainedType } from "../chained-type.js";
import { classOf, publicProperties } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { exportedTypeOf } from "./exported.js";
import type { TypePath } from "./type-paths.js";

/** The class, interface or alias that declares the type at a path. An instance of a generic mapped type has none. */
export const symbolAt = ({ type, isInstance }: TypePath): ts.Symbol | undefined =>
  classOf(type) ? type.symbol : isInstance && type.aliasTypeArguments ? undefined : type.aliasSymbol;

const packageOf = (node: ts.Node): string => packageFolderOf(node.getSourceFile().fileName);

/** The other packages whose classes the library exports as its own, as `tweakpane` does with `@tweakpane/core`. */
export function reexportedPackages({ source }: Context, exported: readonly ChainedType[]): Set<string> {
  const classes = exported.flatMap(({ symbol }) => symbol?.declarations?.filter(ts.isClassDeclaration) ?? []);
  const foreign = classes.filter((node) => ts.isSourceFile(node.parent) && !source.owns(node.parent));
  return new Set(foreign.map(packageOf));
}

/** The type at a path, if it is the library's own and has members. The classes of `packages` count as its own too. */
export function chainedTypeAt(
  context: Context,
  at: TypePath,
  rank: Rank,
  packages?: ReadonlySet<string>,
): ChainedType | undefined {
  const { checker, names, source } = context;
  const { type, code, module } = at;
  const declaration = classOf(type)?.symbol.declarations?.find(ts.isClassDeclaration);
  const isReexported = declaration && packages?.size && packages.has(packageOf(declaration));
  // A property without a declaration, such as `a` in `Record<"a", T>`, counts as the library's own.
  const isOwn = ({ declarations }: ts.Symbol): boolean =>
    Boolean(isReexported) || (declarations?.some((node) => source.owns(node.getSourceFile())) ?? true);
  const symbol = symbolAt(at);
  const name = names.of(symbol);
  // Every declaration must be the library's: adding a member to `HTMLElement` does not make that type its own.
  const isAllOwn = symbol?.declarations?.every((node) => source.owns(node.getSourceFile()));
  const named = name && isAllOwn ? exportedTypeOf(context, name) : undefined;
  if (named) return { ...named, rank };
  if (name && classOf(type)) return undefined;
  // A class that the library declares is its own, even if it inherits all its members from another package.
  const isOwnClass = declaration !== undefined && source.owns(declaration.getSourceFile());
  const hasMember = publicProperties(checker, type).some((property) => isOwnClass || isOwn(property));
  if (type.getConstructSignatures().length > 0 || !hasMember) return undefined;
  const declared =
    symbol && isOwn(symbol) && !name ? ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() : undefined;
  const path = declared && isIdentifier(declared) ? [declared] : at.path;
  return { type, symbol: declared ? symbol : undefined, typeParameters: [], path, module, rank, code, named: false };
}
