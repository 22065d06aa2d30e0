// Questions about types. `typescript` is a peer dependency, so it is the copy that made ESLint's program.
import { ESLintUtils, type ParserServicesWithTypeInformation, type TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";

export interface Types {
  readonly services: ParserServicesWithTypeInformation;
  readonly checker: ts.TypeChecker;
}

/** @throws Error, with typescript-eslint's advice, if the file is linted without type information. */
export function typesOf(context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>): Types {
  const services = ESLintUtils.getParserServices(context);
  return { services, checker: services.program.getTypeChecker() };
}

/** The types that a value can have: each part of a union, and the constraint of a type parameter. */
export function partsOf({ checker }: Types, type: ts.Type): readonly ts.Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

export const isMissing = ({ flags }: ts.Type): boolean =>
  (flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)) !== 0;

/** The members of that name which a value can have. */
export function membersOf(types: Types, type: ts.Type, name: string): ts.Symbol[] {
  return partsOf(types, type).flatMap((part) => types.checker.getApparentType(part).getProperty(name) ?? []);
}

/** The types that lie at the end of a path of keys. */
export function typesAt(types: Types, type: ts.Type, path: readonly string[]): readonly ts.Type[] {
  const [key, ...rest] = path;
  if (key === undefined) return partsOf(types, type);
  return membersOf(types, type, key).flatMap((member) => typesAt(types, types.checker.getTypeOfSymbol(member), rest));
}

export const signaturesOf = (types: Types, type: ts.Type): ts.Signature[] =>
  partsOf(types, type).flatMap((part) => part.getCallSignatures());

/** The strings that a value can be, as far as its type lists them. */
export const stringsOf = (types: Types, type: ts.Type): string[] =>
  partsOf(types, type).flatMap((part) => (part.isStringLiteral() ? part.value : []));

/** Whether a value can be a promise. A `then` that takes no second callback, as a tween's, cannot reject. */
export function mayBePromise(types: Types, type: ts.Type): boolean {
  return typesAt(types, type, ["then"]).some((then) =>
    then.getCallSignatures().some(({ parameters }) => parameters.length > 1),
  );
}

/** Whether a type that is no union is that of a chain. */
export const isChain = (type: ts.Type): boolean => ["$value", "$tap", "$map"].every((name) => type.getProperty(name));
