// Every use of the TypeScript compiler that goes beyond its public API. ts-morph, which bundles the compiler, is pinned
// to one version because of this file.
import { ts } from "ts-morph";

interface Mapper {
  readonly kind: number;
}

interface TransientSymbol extends ts.Symbol {
  links: { type?: ts.Type; target?: ts.Symbol; mapper?: Mapper; nameType?: ts.Type };
}

interface Checker extends ts.TypeChecker {
  createSymbol(flags: ts.SymbolFlags, name: string, checkFlags?: number): TransientSymbol;
  resolveExternalModuleSymbol(module: ts.Symbol): ts.Symbol;
  forEachExportAndPropertyOfModule(module: ts.Symbol, visit: (child: ts.Symbol, key: ts.__String) => void): void;
}

const compiler = ts as unknown as {
  CheckFlags: { Instantiated: number; Readonly: number; OptionalParameter: number; RestParameter: number };
  TypeMapKind: { Array: number };
  getCheckFlags(symbol: ts.Symbol): number;
  getDeclarationModifierFlagsFromSymbol(symbol: ts.Symbol, isWrite?: boolean): ts.ModifierFlags;
  signatureHasRestParameter(signature: ts.Signature): boolean;
};

/**
 * Substitutes type parameters in a type. The checker has no call for that, but does it when asked for the type of an
 * instantiated symbol, so the type is wrapped in a temporary one.
 */
function applyMapper(checker: ts.TypeChecker, type: ts.Type, mapper: Mapper): ts.Type {
  const target = (checker as Checker).createSymbol(ts.SymbolFlags.Property, "type");
  target.links.type = type;
  const instance = (checker as Checker).createSymbol(ts.SymbolFlags.Property, "type", compiler.CheckFlags.Instantiated);
  instance.links.target = target;
  instance.links.mapper = mapper;
  return checker.getTypeOfSymbol(instance);
}

/** Replaces type parameters in a type: `Box<T>` with `T` mapped to `string` gives `Box<string>`. */
export function instantiate(checker: ts.TypeChecker, type: ts.Type, types: ReadonlyMap<ts.Type, ts.Type>): ts.Type {
  if (types.size === 0) return type;
  const mapper = { kind: compiler.TypeMapKind.Array, sources: [...types.keys()], targets: [...types.values()] };
  return applyMapper(checker, type, mapper);
}

/**
 * Applies a signature's type arguments to a type from its declaration: `T` is `string` in a method of `Box<string>`.
 */
export function instantiateWithin(checker: ts.TypeChecker, signature: ts.Signature, type: ts.Type): ts.Type {
  const { mapper } = signature as { mapper?: Mapper };
  return mapper ? applyMapper(checker, type, mapper) : type;
}

/** The type of a node in a signature's declaration, with that signature's type arguments applied. */
export const typeWithin = (checker: ts.TypeChecker, signature: ts.Signature, node: ts.TypeNode): ts.Type =>
  instantiateWithin(checker, signature, checker.getTypeFromTypeNode(node));

/** The symbol that importing a module gives: the module itself, or the value that it assigns with `export =`. */
export const moduleValue = (checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol =>
  (checker as Checker).resolveExternalModuleSymbol(module);

/** The symbol of a file that is a module. The checker's public call gives it for an ES module, but not for CommonJS. */
export const moduleSymbolOf = (checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol | undefined =>
  checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;

/** Every doc comment before a node. The public calls give only the last, and so miss a `@typedef` above it. */
export const docCommentsOf = (node: ts.Node): readonly ts.JSDoc[] => (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [];

/** A module's exports, those of `export *` included, by the names that an importer uses. */
export function exportsByName(checker: ts.TypeChecker, module: ts.Symbol): Map<string, ts.Symbol> {
  const exported = new Set(checker.getExportsOfModule(module));
  const byName = new Map<string, ts.Symbol>();
  // `forEachExportAndPropertyOfModule` throws for a module that is only `export = someFunction`.
  if (exported.size === 0) return byName;
  (checker as Checker).forEachExportAndPropertyOfModule(module, (child, key) => {
    if (exported.has(child)) byName.set(ts.unescapeLeadingUnderscores(key), child);
  });
  return byName;
}

type RegionCheck = (file: ts.SourceFile, token: undefined, nodes: readonly ts.Node[]) => readonly ts.Diagnostic[];

/** Checks only some statements of a file, as an editor does for the part that is on screen. */
export const errorsWithin = (
  program: ts.Program,
  file: ts.SourceFile,
  nodes: readonly ts.Node[],
): readonly ts.Diagnostic[] =>
  (program as unknown as { getSemanticDiagnostics: RegionCheck }).getSemanticDiagnostics(file, undefined, nodes);

export const modifiersOf = (property: ts.Symbol, forWriting = false): ts.ModifierFlags =>
  compiler.getDeclarationModifierFlagsFromSymbol(property, forWriting);

export function isReadonly(property: ts.Symbol): boolean {
  if (compiler.getCheckFlags(property) & compiler.CheckFlags.Readonly) return true;
  if (property.flags & ts.SymbolFlags.Accessor) return !(property.flags & ts.SymbolFlags.SetAccessor);
  if (property.flags & ts.SymbolFlags.EnumMember) return true;
  if (property.flags & ts.SymbolFlags.Variable && property.valueDeclaration) {
    return (ts.getCombinedNodeFlags(property.valueDeclaration) & ts.NodeFlags.Const) !== 0;
  }
  return (modifiersOf(property) & ts.ModifierFlags.Readonly) !== 0;
}

/** A readonly property called `name`, with the type and the declarations of an exported function or variable. */
export function readonlyProperty(checker: ts.TypeChecker, value: ts.Symbol, name: ts.__String): ts.Symbol {
  const kind = value.flags & ts.SymbolFlags.Function ? ts.SymbolFlags.Method : ts.SymbolFlags.Property;
  const property = (checker as Checker).createSymbol(kind, name as string, compiler.CheckFlags.Readonly);
  property.links.type = checker.getTypeOfSymbol(value);
  return Object.assign(property, { declarations: value.declarations, valueDeclaration: value.valueDeclaration });
}

/** Whether `keyof` gives this property's key as a number, as for `{ 404: string }` but not for `{ "404": string }`. */
export function hasNumericKey(property: ts.Symbol): boolean {
  const nameType = (property as Partial<TransientSymbol>).links?.nameType;
  if (nameType) return nameType.isNumberLiteral();
  const name = ts.getNameOfDeclaration(property.valueDeclaration);
  return name !== undefined && ts.isNumericLiteral(name);
}

export const hasRestParameter = (signature: ts.Signature): boolean => compiler.signatureHasRestParameter(signature);

export const requiredParameterCount = (signature: ts.Signature): number =>
  (signature as unknown as { minArgumentCount: number }).minArgumentCount;

const assignment = ts.createSourceFile("write.ts", "o[k] = v", ts.ScriptTarget.Latest, true).statements[0];
const writeLocation = (
  ((assignment as ts.ExpressionStatement).expression as ts.BinaryExpression).left as ts.ElementAccessExpression
).argumentExpression;
// `writeLocation` is the `k` in `o[k] = v`. It is marked as a string literal, or the checker would look for a variable
// `k`.
Object.assign(writeLocation, { kind: ts.SyntaxKind.StringLiteral });

/**
 * The type that can be assigned to a property, which a setter may make wider than the type that is read. The checker
 * reveals it only at an assignment, so `writeLocation` poses as one.
 */
export const writeTypeOf = (checker: ts.TypeChecker, property: ts.Symbol): ts.Type =>
  checker.getTypeOfSymbolAtLocation(property, writeLocation);

/**
 * The name of a built-in type, such as `void` or `string`. It is `error` or `unresolved` for a type that was not found.
 */
export const intrinsicName = (type: ts.Type): string | undefined => (type as { intrinsicName?: string }).intrinsicName;

/** A union as it was written, such as `keyof Tags` or `Side | undefined`, before it was flattened. */
export const originOf = (type: ts.Type): ts.Type | undefined => (type as { origin?: ts.Type }).origin;

export const isThisType = (type: ts.Type): boolean => (type as { isThisType?: boolean }).isThisType === true;

/**
 * The next id for a type made by `createThisType`. It starts far above the checker's own ids, which count up from 1.
 */
let spareTypeId = 2 ** 29;

/**
 * Makes a polymorphic `this` type for a type that has none: an intersection, or an instance such as `Box<string>`. When
 * members are read through the result, each `this` in them is that result and can be recognised.
 */
export function createThisType(checker: ts.TypeChecker, constraint: ts.Type): ts.TypeParameter {
  const Type = constraint.constructor as new (checker: ts.TypeChecker, flags: ts.TypeFlags) => ts.TypeParameter;
  const symbol = (checker as Checker).createSymbol(ts.SymbolFlags.TypeParameter, "this");
  const type = new Type(checker, ts.TypeFlags.TypeParameter);
  return Object.assign(type, { id: spareTypeId++, symbol, isThisType: true, constraint });
}

/** The checker's fields for `{ [typeParameter in constraintType as nameType]: templateType }`. */
export interface MappedType extends ts.ObjectType {
  readonly declaration: ts.MappedTypeNode;
  readonly typeParameter?: ts.TypeParameter;
  readonly constraintType?: ts.Type;
  readonly nameType?: ts.Type;
  readonly templateType?: ts.Type;
  readonly modifiersType?: ts.Type;
}

/**
 * Makes the checker fill in the fields of a mapped or conditional type, which it computes only when it prints the type.
 */
export function resolveParts(checker: ts.TypeChecker, type: ts.Type): ts.TypeNode | undefined {
  return checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.IgnoreErrors);
}

/**
 * A type parameter's constraint as declared. The public `getBaseConstraintOfType` would reduce `keyof T` to
 * `string | number | symbol`, so it is called only to make the checker store the declared one.
 */
export function constraintOf(checker: ts.TypeChecker, parameter: ts.TypeParameter): ts.Type | undefined {
  const isConstrained = parameter.symbol.declarations?.some(
    (node) => ts.isTypeParameterDeclaration(node) && ts.getEffectiveConstraintOfTypeParameter(node) !== undefined,
  );
  if (!isConstrained) return undefined;
  checker.getBaseConstraintOfType(parameter);
  return (parameter as { constraint?: ts.Type }).constraint;
}
