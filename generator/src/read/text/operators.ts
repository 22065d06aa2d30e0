// Writes types that still depend on a type parameter, such as `keyof T`, `T[K]`, and conditional and mapped types.
import { quote } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { code, global, join, typeLiteral } from "../../model/code.js";
import { constraintOf, type MappedType, resolveParts } from "../compiler/internals.js";
import { indexedAccessCode } from "./constraints.js";
import { atom, Binding, declare, type Scope, type Text, typeCode, Unnameable } from "./scope.js";

function conditionalCode(type: ts.ConditionalType, outer: Scope): Text {
  resolveParts(outer.context.checker, type);
  const { resolvedTrueType, resolvedFalseType, root } = type;
  if (!resolvedTrueType || !resolvedFalseType) throw new Unnameable("a conditional type");
  const inferred = root.inferTypeParameters ?? [];
  const scope = declare(outer, inferred);
  const inferring = new Map(scope.parameters);
  for (const parameter of inferred) {
    const constraint = constraintOf(outer.context.checker, parameter);
    const bound = constraint ? code` extends ${typeCode(constraint, outer, Binding.Union)}` : "";
    inferring.set(parameter, code`(infer ${typeCode(parameter, scope)}${bound})`);
  }
  const test = typeCode(type.extendsType, { ...scope, parameters: inferring }, Binding.Union);
  const branches = code`${typeCode(resolvedTrueType, scope)} : ${typeCode(resolvedFalseType, outer)}`;
  return {
    code: code`${typeCode(type.checkType, outer, Binding.Union)} extends ${test} ? ${branches}`,
    binding: Binding.Function,
  };
}

const modifier = (token: ts.Node | undefined, text: string): string =>
  token ? `${token.kind === ts.SyntaxKind.MinusToken ? "-" : ""}${text}` : "";

/** Writes a mapped type whose keys depend on a type parameter. Returns `undefined` if the keys are known. */
export function mappedCode(type: MappedType, outer: Scope): Text | undefined {
  const node = resolveParts(outer.context.checker, type);
  if (!node || ts.isTypeLiteralNode(node)) return undefined;
  const { declaration, typeParameter, constraintType, nameType, templateType, modifiersType } = type;
  if (!typeParameter || !templateType) throw new Unnameable("a mapped type");
  const source = modifiersType && !(modifiersType.flags & ts.TypeFlags.Unknown) && !constraintType;
  const keys = constraintType ?? (source ? modifiersType : undefined);
  if (!keys) throw new Unnameable("a mapped type");
  const scope = declare(outer, [typeParameter]);
  const range = source ? code`keyof ${typeCode(keys, outer, Binding.Operator)}` : typeCode(keys, outer);
  const key = code`${typeCode(typeParameter, scope)} in ${range}${nameType ? code` as ${typeCode(nameType, scope)}` : ""}`;
  const [readonly, optional] = [
    modifier(declaration.readonlyToken, "readonly "),
    modifier(declaration.questionToken, "?"),
  ];
  return atom(typeLiteral(code`${readonly}[${key}]${optional}: ${typeCode(templateType, scope)}`));
}

function templateCode({ texts, types }: ts.TemplateLiteralType, scope: Scope): Text {
  const parts = texts.map((text, index) => {
    const type = types[index];
    return join([
      quote(text).slice(1, -1).replaceAll("$", "\\$"),
      type ? join(["${", typeCode(type, scope), "}"]) : "",
    ]);
  });
  return atom(join(["`", ...parts, "`"]));
}

export function operatorCode(type: ts.Type, scope: Scope): Text {
  if (type.isIndexType()) {
    return { code: code`keyof ${typeCode(type.type, scope, Binding.Operator)}`, binding: Binding.Operator };
  }
  if (type.flags & ts.TypeFlags.IndexedAccess) return atom(indexedAccessCode(type as ts.IndexedAccessType, scope));
  if (type.flags & ts.TypeFlags.Substitution) {
    const { baseType, constraint } = type as ts.SubstitutionType;
    const isNoInfer = constraint.flags & ts.TypeFlags.Unknown;
    return isNoInfer ? atom(code`${global("NoInfer")}<${typeCode(baseType, scope)}>`) : scope.write(baseType, scope);
  }
  if (type.flags & ts.TypeFlags.StringMapping) {
    return atom(code`${global(type.symbol.name)}<${typeCode((type as ts.StringMappingType).type, scope)}>`);
  }
  if (type.flags & ts.TypeFlags.TemplateLiteral) return templateCode(type as ts.TemplateLiteralType, scope);
  if (type.flags & ts.TypeFlags.Conditional) return conditionalCode(type as ts.ConditionalType, scope);
  throw new Unnameable("a type of an unknown kind");
}
