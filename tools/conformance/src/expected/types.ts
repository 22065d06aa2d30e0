// The types that should have a chain.
import ts from "typescript";
import type { Context } from "../program/context.js";
import { basesOf, boundOf, genericOf, objectFlagsOf, resolved } from "../program/types.js";
import { remembered } from "../remembered.js";
import { type Held, heldByExport, methodResultsOf, propertiesOf } from "./held-types.js";
import { isPlainNamespace, isPrimitiveConstant, namespaceMembersOf } from "./namespaces.js";
import { declaredNames, isHidden, isTaggedHidden, matches, tagsOn } from "./visibility.js";

export interface ExpectedType {
  /** `module#Name`, and then the properties through which an unexported type is reached. */
  readonly id: string;
  /** With type arguments, as a user's value has it. */
  readonly type: ts.Type;
  /** As it is declared. */
  readonly declared: ts.Type;
  readonly isExported: boolean;
  /** Whether it is exported with a constructor. */
  readonly isClass: boolean;
  /** Whether it is the object of a namespace, of which only the functions and variables count as members. */
  readonly isNamespace?: boolean;
  /** The names by which a target's patterns know it. */
  readonly names: readonly string[];
  /** The types that directly extend it. */
  readonly subtypes: ts.Type[];
  /** Whether only a constant or the result of a call leads to it. Its steps then give way in a clash. */
  readonly yields: boolean;
}

const TYPE = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;

/** The exports by their path within a module or a compiler library, those in nested namespaces included. */
function* exportsIn(
  context: Context,
  entry: ts.Symbol | ts.SourceFile,
  within: ts.Symbol[] = [],
): Generator<[string, ts.Symbol]> {
  const { checker } = context;
  const members =
    "statements" in entry
      ? checker
          .getSymbolsInScope(entry, TYPE | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace)
          // A `declare module` block is in scope under its name in quotes.
          .filter(({ name }) => !name.startsWith('"'))
          .filter(({ declarations }) => declarations?.some((node) => node.getSourceFile() === entry))
          // The compiler keeps a `declare module "name"` among the globals, under its name in quotes.
          .filter(({ name }) => !name.startsWith('"'))
      : [
          ...checker.getExportsOfModule(entry),
          ...[entry.exports?.get(ts.InternalSymbolName.ExportEquals) ?? []].flat(),
        ];
  for (const member of members) {
    const symbol = resolved(context, member);
    yield [member.name, symbol];
    if (!(symbol.flags & ts.SymbolFlags.Module) || within.includes(symbol) || member.name === "export=") continue;
    for (const [path, nested] of exportsIn(context, symbol, [...within, symbol]))
      yield [`${member.name}.${path}`, nested];
  }
}

/** Whether its keys are fixed. Those of `Partial<T>` or `T & Base` depend on the type argument. */
function isObjectType(context: Context, type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every((part) => isObjectType(context, part));
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  if (context.checker.isArrayType(type) || context.checker.isTupleType(type)) return false;
  return !(objectFlagsOf(type) & ts.ObjectFlags.Mapped) || type.getProperties().length > 0;
}

/** A constrained type parameter gets its default or its bound. Others get a unique type, to show if a chain loses it. */
function instanceOf(context: Context, symbol: ts.Symbol): ts.Type {
  const parameters = context.parametersOf(symbol);
  const chosen = parameters.map((): ts.Type => context.checker.getAnyType());
  for (const [index, parameter] of parameters.entries()) {
    const bound = boundOf(context, parameter);
    chosen[index] = bound
      ? context.substitute(parameter.getDefault() ?? bound, parameters, [...chosen])
      : context.helperType("Argument");
  }
  return context.substitute(context.checker.getDeclaredTypeOfSymbol(symbol), parameters, chosen);
}

const packageFolderOf = ({ fileName }: ts.SourceFile): string =>
  /\/lib\.[^/]*\.d\.ts$/.test(fileName) ? fileName : fileName.replace(/^(.*\/node_modules\/(@[^/]+\/)?[^/]+).*/, "$1");

const foldersOf = (symbol: ts.Symbol | undefined): string[] =>
  (symbol?.declarations ?? []).map((node) => packageFolderOf(node.getSourceFile()));

function findTypes(context: Context): readonly ExpectedType[] {
  const { checker, output, entries } = context;
  const { include, exclude } = output.target;
  const expected = new Map<ts.Type, ExpectedType>();
  const seen = new Set<ts.Type>();
  const isLeftOut = (names: readonly string[], { declarations = [] }: ts.Symbol): boolean => {
    const labels = () => [...names, ...declarations.flatMap(tagsOn).map((tag) => `@${tag}`)];
    // A tag on an interface that merges into a class does not hide the class.
    const main = declarations.find(ts.isClassDeclaration);
    return (
      (main ? [main] : declarations).every(isTaggedHidden) ||
      matches(exclude, labels) ||
      (!!include && !matches(include, labels))
    );
  };

  const exports = [...entries].flatMap(([specifier, entry]) =>
    Array.from(exportsIn(context, entry), ([path, symbol]) => ({
      id: `${specifier}#${path}`,
      // A target names what is within a default export without that word.
      path: path.replace(/^default\./, ""),
      symbol,
    })),
  );
  for (const { id, path, symbol } of exports.filter((each) => each.symbol.flags & TYPE)) {
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    const names = [path, id, ...declaredNames(symbol)];
    if (seen.has(declared) || !isObjectType(context, declared)) continue;
    seen.add(declared);
    if (isLeftOut(names, symbol)) continue;
    const isClass = (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) !== 0;
    const type = instanceOf(context, symbol);
    expected.set(declared, { id, type, declared, isExported: true, isClass, names, subtypes: [], yields: false });
  }

  const library = new Set(
    [...entries.values()].flatMap((entry) => ("statements" in entry ? packageFolderOf(entry) : foldersOf(entry))),
  );
  function add(holder: Pick<ExpectedType, "id" | "names">, { step, type: held }: Held, yields: boolean): void {
    const type = checker.getNonNullableType(held);
    const declared = genericOf(type);
    const symbol = declared.getSymbol();
    if (seen.has(declared) || !symbol || !isObjectType(context, type)) return;
    if (!foldersOf(symbol).every((folder) => library.has(folder)) || type.getConstructSignatures().length > 0) return;
    // `typeof` a class or a namespace is no object to set up, and a generic literal type can nest without end.
    const isLiteral = symbol.flags & ts.SymbolFlags.TypeLiteral && !(objectFlagsOf(type) & ts.ObjectFlags.Instantiated);
    if (!declared.isClassOrInterface() && !isLiteral) return;
    seen.add(declared);
    const named = declared.aliasSymbol ?? symbol;
    const names = [...declaredNames(named), ...holder.names.map((name) => name + step)];
    if (isLeftOut(names, named)) return;
    expected.set(declared, {
      id: holder.id + step,
      type,
      declared,
      isExported: false,
      isClass: false,
      names,
      subtypes: [],
      yields,
    });
  }

  // A map's iterator goes on to the entries that are added meanwhile.
  for (const owner of expected.values()) for (const held of propertiesOf(context, owner.type)) add(owner, held, false);
  for (const { id, path, symbol } of exports)
    for (const held of heldByExport(context, symbol)) add({ id, names: [path] }, held, true);
  for (const owner of expected.values()) {
    const properties = owner.yields ? propertiesOf(context, owner.type) : [];
    for (const held of [...properties, ...methodResultsOf(context, owner.type)]) add(owner, held, true);
  }
  const isInert = (member: ts.Symbol): boolean => isHidden(member) || isPrimitiveConstant(context, member);
  for (const { id, path, symbol } of exports) {
    const type = isPlainNamespace(symbol) ? checker.getTypeOfSymbol(symbol) : undefined;
    const names = [path, id, ...declaredNames(symbol)];
    if (!type || expected.has(type) || namespaceMembersOf(context, type).every(isInert) || isLeftOut(names, symbol))
      continue;
    const kind = { isExported: false, isClass: false, isNamespace: true, yields: true };
    expected.set(type, { id, type, declared: type, names, subtypes: [], ...kind });
  }
  for (const { declared, type } of expected.values())
    for (const base of declared.isClassOrInterface() ? basesOf(declared) : [])
      expected.get(genericOf(base))?.subtypes.push(type);
  return [...expected.values()];
}

export const expectedTypes = remembered(findTypes);
