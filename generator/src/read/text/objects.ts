// Writes out arrays, tuples and object types member by member, for types that have no public name.
import { ts } from "ts-morph";
import { type Code, code, global, join, memberName, typeLiteral } from "../../model/code.js";
import { hasNumericKey, isReadonly, type MappedType } from "../compiler/internals.js";
import { hasObjectFlag, isAccessible, isOptional, isSymbolKeyed } from "../compiler/symbols.js";
import { codeOf } from "../public-names.js";
import { spreadCode } from "./lost-constraints.js";
import { mappedCode } from "./operators.js";
import { atom, Binding, type Scope, type Text, typeCode, Unnameable } from "./scope.js";
import { functionCode, optionalCode } from "./signatures.js";

/**
 * An object type with more properties is not written inline. The step then refers to it through the member that uses
 * it.
 */
const MOST_PROPERTIES = 40;
/**
 * The higher limit for a lookup table, such as an event map, in a generic signature. Referring to the table through the
 * method would lose the link between the key `K` and the value `Events[K]`.
 */
const MOST_ENTRIES = 1000;

export function arrayCode(type: ts.TypeReference, scope: Scope): Text {
  const [element = scope.context.checker.getUnknownType()] = scope.context.checker.getTypeArguments(type);
  const array = code`${typeCode(element, scope, Binding.Atom)}[]`;
  return type.symbol.name === "Array" ? atom(array) : { code: code`readonly ${array}`, binding: Binding.Operator };
}

export function tupleCode(type: ts.TupleTypeReference, scope: Scope): Text {
  const { elementFlags, labeledElementDeclarations: labels, readonly } = type.target;
  const types = scope.context.checker.getTypeArguments(type).slice(0, elementFlags.length);
  const elements = types.map((element, index) => {
    const flags = elementFlags[index] ?? ts.ElementFlags.Required;
    const name = labels?.[index]?.name;
    const label = name && ts.isIdentifier(name) ? name.text : undefined;
    if (flags & ts.ElementFlags.Variable) {
      const spread =
        flags & ts.ElementFlags.Rest
          ? code`${typeCode(element, scope, Binding.Atom)}[]`
          : spreadCode(element, scope, Binding.Atom);
      return label ? code`...${label}: ${spread}` : code`...${spread}`;
    }
    const mark = flags & ts.ElementFlags.Optional ? "?" : "";
    if (label) return code`${label}${mark}: ${(mark ? optionalCode : typeCode)(element, scope)}`;
    return code`${typeCode(element, scope, mark ? Binding.Atom : Binding.Function)}${mark}`;
  });
  const tuple = code`[${join(elements, ", ")}]`;
  return readonly ? { code: code`readonly ${tuple}`, binding: Binding.Operator } : atom(tuple);
}

function keyCode(property: ts.Symbol, { context }: Scope): Code | string {
  if (!isSymbolKeyed(property)) return hasNumericKey(property) ? property.name : memberName(property.name);
  const name = ts.getNameOfDeclaration(property.declarations?.[0]);
  const key = name && ts.isComputedPropertyName(name) ? name.expression : undefined;
  if (key && ts.isPropertyAccessExpression(key) && key.expression.getText() === "Symbol")
    return code`[${global("Symbol")}.${key.name.text}]`;
  const exported = key && context.names.of(context.checker.getTypeAtLocation(key).symbol);
  if (!exported) throw new Unnameable("an unexported symbol");
  return code`[${codeOf(exported)}]`;
}

function propertyCodes(property: ts.Symbol, scope: Scope): Code[] {
  const { checker } = scope.context;
  if (!isAccessible(property)) throw new Unnameable("a type with private members");
  const name = code`${keyCode(property, scope)}${isOptional(property) ? "?" : ""}`;
  const type = checker.getTypeOfSymbol(property);
  if (property.flags & ts.SymbolFlags.Method) {
    const signatures = checker.getNonNullableType(type).getCallSignatures();
    return signatures.map((signature) => code`${name}${functionCode(signature, scope, ": ")}`);
  }
  // `a?: T` and `a?: T | undefined` differ under `exactOptionalPropertyTypes`. Only the source text tells them apart.
  const saysUndefined = property.declarations?.some((node) => /\bundefined\b/.test(node.getText()));
  const value = isOptional(property) && !saysUndefined ? optionalCode(type, scope) : typeCode(type, scope);
  return [code`${isReadonly(property) ? "readonly " : ""}${name}: ${value}`];
}

export function objectCode(type: ts.ObjectType, scope: Scope): Text {
  const { checker } = scope.context;
  const mapped = hasObjectFlag(type, ts.ObjectFlags.Mapped) ? mappedCode(type as MappedType, scope) : undefined;
  if (mapped) return mapped;

  const properties = checker.getPropertiesOfType(type);
  const isTable = scope.isLastResort && !properties.some(({ flags }) => flags & ts.SymbolFlags.Method);
  if (properties.length > (isTable ? MOST_ENTRIES : MOST_PROPERTIES)) throw new Unnameable("a large type");
  const [calls, constructs] = [type.getCallSignatures(), type.getConstructSignatures()];
  const indexes = checker.getIndexInfosOfType(type);
  const [only] = [...calls, ...constructs];
  if (only && calls.length + constructs.length + properties.length + indexes.length === 1) {
    const isAbstract = only.declaration && ts.getCombinedModifierFlags(only.declaration) & ts.ModifierFlags.Abstract;
    const prefix = calls.length > 0 ? "" : isAbstract ? "abstract new " : "new ";
    return { code: code`${prefix}${functionCode(only, scope, " => ")}`, binding: Binding.Function };
  }
  const members = [
    ...calls.map((signature) => functionCode(signature, scope, ": ")),
    ...constructs.map((signature) => code`new ${functionCode(signature, scope, ": ")}`),
    ...indexes.map(
      (index) =>
        code`${index.isReadonly ? "readonly " : ""}[key: ${typeCode(index.keyType, scope)}]: ${typeCode(index.type, scope)}`,
    ),
    ...properties.flatMap((property) => propertyCodes(property, scope)),
  ];
  return atom(members.length > 0 ? typeLiteral(join(members, "; ")) : "{}");
}
