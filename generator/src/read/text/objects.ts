// Object types that are written out, because they have no name that a consumer could use.
import { ts } from "ts-morph";
import { type Code, global, memberName } from "../../model/code.js";
import { hasNumericKey, isReadonly, type MappedType } from "../internals.js";
import { codeOf } from "../public-names.js";
import { hasObjectFlag, isAccessible, isOptional, isSymbolKeyed } from "../symbols.js";
import { mappedCode } from "./operators.js";
import { atom, Binding, type Scope, type Text, typeCode, Unnameable } from "./scope.js";
import { optionalCode, signatureCode } from "./signatures.js";

/** Past this, a type is better pointed to than copied. */
const MOST_PROPERTIES = 40;

export function arrayCode(type: ts.TypeReference, scope: Scope): Text {
  const [element = scope.context.checker.getUnknownType()] = scope.context.checker.getTypeArguments(type);
  const code = `${typeCode(element, scope, Binding.Atom)}[]`;
  return type.symbol.name === "Array" ? atom(code) : { code: `readonly ${code}`, binding: Binding.Operator };
}

export function tupleCode(type: ts.TupleTypeReference, scope: Scope): Text {
  const { elementFlags, labeledElementDeclarations: labels, readonly } = type.target;
  const types = scope.context.checker.getTypeArguments(type).slice(0, elementFlags.length);
  const elements = types.map((element, index) => {
    const flags = elementFlags[index] ?? ts.ElementFlags.Required;
    const name = labels?.[index]?.name;
    const label = name && ts.isIdentifier(name) ? name.text : undefined;
    if (flags & ts.ElementFlags.Variable) {
      const spread = typeCode(element, scope, Binding.Atom) + (flags & ts.ElementFlags.Rest ? "[]" : "");
      return label ? `...${label}: ${spread}` : `...${spread}`;
    }
    const mark = flags & ts.ElementFlags.Optional ? "?" : "";
    if (label) return `${label}${mark}: ${(mark ? optionalCode : typeCode)(element, scope)}`;
    return typeCode(element, scope, mark ? Binding.Atom : Binding.Function) + mark;
  });
  const code = `[${elements.join(", ")}]`;
  return readonly ? { code: `readonly ${code}`, binding: Binding.Operator } : atom(code);
}

function keyCode(property: ts.Symbol, { context }: Scope): Code {
  if (!isSymbolKeyed(property)) return hasNumericKey(property) ? property.name : memberName(property.name);
  const name = ts.getNameOfDeclaration(property.declarations?.[0]);
  const key = name && ts.isComputedPropertyName(name) ? name.expression : undefined;
  if (key && ts.isPropertyAccessExpression(key) && key.expression.getText() === "Symbol")
    return `[${global("Symbol")}.${key.name.text}]`;
  const exported = key && context.names.of(context.checker.getTypeAtLocation(key).symbol);
  if (!exported) throw new Unnameable("an unexported symbol");
  return `[${codeOf(exported)}]`;
}

function propertyCodes(property: ts.Symbol, scope: Scope): Code[] {
  const { checker } = scope.context;
  if (!isAccessible(property)) throw new Unnameable("a type with private members");
  const name = keyCode(property, scope) + (isOptional(property) ? "?" : "");
  const type = checker.getTypeOfSymbol(property);
  if (property.flags & ts.SymbolFlags.Method) {
    const signatures = checker.getNonNullableType(type).getCallSignatures();
    return signatures.map((signature) => name + signatureCode(signature, scope, ": "));
  }
  // Under `exactOptionalPropertyTypes` it matters whether `undefined` was spelled out, which only the source shows.
  const saysUndefined = property.declarations?.some((node) => /\bundefined\b/.test(node.getText()));
  const code = isOptional(property) && !saysUndefined ? optionalCode(type, scope) : typeCode(type, scope);
  return [`${isReadonly(property) ? "readonly " : ""}${name}: ${code}`];
}

export function objectCode(type: ts.ObjectType, scope: Scope): Text {
  const { checker } = scope.context;
  const mapped = hasObjectFlag(type, ts.ObjectFlags.Mapped) ? mappedCode(type as MappedType, scope) : undefined;
  if (mapped) return mapped;

  const properties = checker.getPropertiesOfType(type);
  if (properties.length > MOST_PROPERTIES) throw new Unnameable("a large type");
  const [calls, constructs] = [type.getCallSignatures(), type.getConstructSignatures()];
  const indexes = checker.getIndexInfosOfType(type);
  const [only] = [...calls, ...constructs];
  if (only && calls.length + constructs.length + properties.length + indexes.length === 1) {
    const isAbstract = only.declaration && ts.getCombinedModifierFlags(only.declaration) & ts.ModifierFlags.Abstract;
    const prefix = calls.length > 0 ? "" : isAbstract ? "abstract new " : "new ";
    return { code: prefix + signatureCode(only, scope, " => "), binding: Binding.Function };
  }
  const members = [
    ...calls.map((signature) => signatureCode(signature, scope, ": ")),
    ...constructs.map((signature) => `new ${signatureCode(signature, scope, ": ")}`),
    ...indexes.map(
      (index) =>
        `${index.isReadonly ? "readonly " : ""}[key: ${typeCode(index.keyType, scope)}]: ${typeCode(index.type, scope)}`,
    ),
    ...properties.flatMap((property) => propertyCodes(property, scope)),
  ];
  return atom(members.length > 0 ? `{ ${members.join("; ")} }` : "{}");
}
