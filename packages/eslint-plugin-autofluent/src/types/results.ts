// What a step's method would return. The step's own signature says only that it returns the chain.
import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { mayBePromise, type Types } from "./types.js";

type Arguments = readonly TSESTree.CallExpressionArgument[];

const declarationOf = ({ valueDeclaration }: ts.Symbol): ts.ParameterDeclaration | undefined =>
  valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;

function takesAsMany({ checker }: Types, { parameters }: ts.Signature, args: Arguments): boolean {
  if (args.some(({ type }) => type === AST_NODE_TYPES.SpreadElement)) return true;
  const declarations = parameters.map(declarationOf);
  const required = declarations.filter((each) => each && !each.dotDotDotToken && !checker.isOptionalParameter(each));
  return args.length >= required.length && (args.length <= parameters.length || !!declarations.at(-1)?.dotDotDotToken);
}

function takesTypes({ checker, services }: Types, { parameters }: ts.Signature, args: Arguments): boolean {
  return parameters.every((parameter, index) => {
    const argument = args[index];
    if (!argument || declarationOf(parameter)?.dotDotDotToken) return true;
    const type = checker.getTypeOfSymbol(parameter);
    const isFree = (type.flags & ts.TypeFlags.TypeParameter) !== 0 && !checker.getBaseConstraintOfType(type);
    return (
      isFree ||
      checker.isTypeAssignableTo(services.getTypeAtLocation(argument), checker.getBaseConstraintOfType(type) ?? type)
    );
  });
}

/**
 * Whether a method can return a promise for these arguments. `close(callback): void` and `close(): Promise<void>` are
 * told apart. If generic parameters leave the overload open, all that remain must agree.
 */
export function returnsPromise(types: Types, method: ts.Type, args: Arguments): boolean {
  const isAsync = (signature: ts.Signature): boolean => mayBePromise(types, signature.getReturnType());
  const overloads = method.getCallSignatures().filter((signature) => takesAsMany(types, signature, args));
  if (!overloads.some(isAsync)) return false;
  const chosen = overloads.find((signature) => takesTypes(types, signature, args));
  return chosen ? isAsync(chosen) : overloads.every(isAsync);
}
