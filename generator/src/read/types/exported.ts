import { isIdentifier } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { code } from "../../model/code.js";
import { Rank } from "../../model/rank.js";
import { cause, type Cause, type Skip } from "../../model/skips.js";
import type { ChainedType } from "../chained-type.js";
import { hidingTag, tagsOf } from "../compiler/docs.js";
import { isReadonly } from "../compiler/internals.js";
import { anyInstance, classOf, isObjectLike, publicProperties, typeParametersOfSymbol } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { codeOf, type PublicName } from "../public-names.js";

/** The name under which an export is shown. A default export takes the name of its declaration, or else of its file. */
export function displayPath({ symbol, module = "", path }: PublicName): string[] {
  if (path[0] !== "default") return [...path];
  if (path.length > 1) return path.slice(1);
  const declared = symbol.declarations?.map((node) => ts.getNameOfDeclaration(node)?.getText()).find(Boolean);
  return [declared && isIdentifier(declared) ? declared : module.replace(/^.*\/|\.[cm]?js$/g, "")];
}

/**
 * Whether a global is declared as `interface Usage { readonly READ: number }` plus `declare var Usage: Usage`. Packages
 * of web types declare a namespace of constants in this way, and a newer compiler may declare it as a real namespace.
 * `Usage` is then not a type, so the output writes `typeof Usage`, which is valid in both cases.
 */
function isConstantTable(checker: ts.TypeChecker, { module, symbol }: PublicName, type: ts.Type): boolean {
  const isOwnType =
    module === undefined && symbol.flags & ts.SymbolFlags.Variable && checker.getTypeOfSymbol(symbol) === type;
  return Boolean(isOwnType) && checker.getPropertiesOfType(type).every(isReadonly);
}

/** The class, interface or alias of an object type behind a public name. */
export function exportedTypeOf(context: Context, name: PublicName): ChainedType | undefined {
  const { checker } = context;
  const { symbol, module } = name;
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) return undefined;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (!isObjectLike(checker, type)) return undefined;
  if (symbol.flags & ts.SymbolFlags.TypeAlias && checker.getPropertiesOfType(type).length === 0) return undefined;
  const typeParameters = typeParametersOfSymbol(checker, symbol);
  const path = displayPath(name);
  const written = isConstantTable(checker, name, type) ? code`(typeof ${codeOf(name)})` : codeOf(name);
  return { type, symbol, typeParameters, path, module, rank: Rank.Exported, code: written, named: true };
}

/** Why a type gets no chain, if an `exclude` pattern matches it or the library tags it as internal. */
export function exclusionOf({ rules, packageRules }: Context, { symbol, path }: ChainedType): Cause | undefined {
  const labels = [path.join("."), ...(symbol ? tagsOf(symbol) : [])];
  const isLeftOutByPackage = packageRules?.patterns.exclude.match(labels);
  if (rules.exclude.match(labels)) {
    packageRules?.noteNarrowed();
    return cause("excluded");
  }
  if (packageRules && isLeftOutByPackage) return cause("excluded-by-package", packageRules.name);
  const tag = symbol && hidingTag(symbol);
  return tag ? cause("tagged", tag) : undefined;
}

/** Whether a type passes the `include` patterns. If the target has any, they replace those of a package of chains. */
export function isIncluded({ rules, packageRules }: Context, { symbol, path }: ChainedType): boolean {
  if (!rules.include.empty) packageRules?.noteNarrowed();
  const { include } = rules.include.empty && packageRules ? packageRules.patterns : rules;
  return include.empty || include.match([path.join("."), ...(symbol ? tagsOf(symbol) : [])]);
}

function hasOpenKeys({ checker }: Context, chained: ChainedType): boolean {
  if (chained.typeParameters.length === 0 || classOf(chained.type)) return false;
  const instance = anyInstance(checker, chained.type, chained.typeParameters);
  return publicProperties(checker, chained.type).some(({ name }) => !checker.getPropertyOfType(instance, name));
}

/** Drops an alias such as `type Rect = shapes.Rect` if its class is already listed under the same name. */
function withoutRepeatedNames(chainedTypes: readonly ChainedType[]): ChainedType[] {
  const names = new Map(chainedTypes.map(({ symbol, path }) => [symbol, path.join(".")]));
  return chainedTypes.filter(({ symbol, type, path }) => {
    const target = classOf(type)?.symbol;
    return !target || target === symbol || names.get(target) !== path.join(".");
  });
}

export function exportedTypes(context: Context): { chainedTypes: ChainedType[]; skipped: Skip[] } {
  const chainedTypes: ChainedType[] = [];
  const skipped: Skip[] = [];
  for (const name of context.names.own) {
    const chained = exportedTypeOf(context, name);
    if (!chained) continue;
    const why = isIncluded(context, chained)
      ? (exclusionOf(context, chained) ?? (hasOpenKeys(context, chained) ? cause("open-keys") : undefined))
      : cause("not-included", (context.rules.include.empty && context.packageRules?.name) || "the target");
    if (why) skipped.push({ member: chained.path.join("."), ...why });
    else chainedTypes.push(chained);
  }
  return { chainedTypes: withoutRepeatedNames(chainedTypes), skipped };
}
