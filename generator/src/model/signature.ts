import { type Code, code, hasParameters, join, substitute, withArguments } from "./code.js";

export interface TypeParameter {
  /** The name that the library gives the type parameter. */
  readonly name: string;
  /** The placeholder by which code refers to the type parameter. */
  readonly code: Code;
  readonly constraint?: Code;
  readonly default?: Code;
  readonly isConst?: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly type: Code;
  /** The library's own type, such as `boolean`, if `type` is a lookup such as `Write<Self, "visible">`. */
  readonly resolved?: Code;
  readonly optional?: boolean;
  readonly rest?: boolean;
}

/** Why a step compiles but does not do what its name suggests. Such a step is marked `@deprecated`. */
export interface Misleading {
  /** Why the step misleads, in one or more whole sentences. */
  readonly reason: string;
  /**
   * What to recommend: the same property's `setter`, a call that keeps the `result`, or the step of another `method`
   * of the same object.
   */
  readonly instead?: "setter" | "result" | { readonly method: string };
}

/** One overload of a step. */
export interface Signature {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  /** The step's return type, if it is written as something other than `this`. */
  readonly result?: Code;
  /** Whether every parameter's type is looked up on the chained object, so that subtypes can share the signature. */
  readonly fitsAnyObject?: boolean;
  /** Whether the library itself has deprecated the member. */
  readonly deprecated?: boolean;
  readonly misleading?: Misleading;
  /** Upstream's doc comment, if the target asks for docs. */
  readonly docs?: string;
}

export function typeParameterCode({ code: name, constraint, default: given, isConst }: TypeParameter): Code {
  return join([
    isConst ? "const " : "",
    name,
    constraint ? code` extends ${constraint}` : "",
    given ? code` = ${given}` : "",
  ]);
}

function parameterCode({ name, type, resolved: upstream, optional, rest }: Parameter, resolved = false): Code {
  return code`${rest ? "..." : ""}${name}${optional ? "?" : ""}: ${(resolved && upstream) || type}`;
}

/** Writes a signature without its return type: `<K>(key: K)`. With `resolved`, it uses each `Parameter.resolved`. */
export function signatureCode({ typeParameters = [], parameters }: Signature, resolved = false): Code {
  const list = parameters.map((parameter) => parameterCode(parameter, resolved));
  return code`${withArguments("", typeParameters.map(typeParameterCode))}(${join(list, ", ")})`;
}

/** Every type in a signature. */
export const typesIn = ({ typeParameters = [], parameters }: Signature): Code[] =>
  [
    ...typeParameters.flatMap((each) => [each.code, each.constraint, each.default]),
    ...parameters.flatMap(({ type, resolved }) => [type, resolved]),
  ].filter((type) => type !== undefined);

/** Rewrites a base type's signature for a derived type, by filling in the base's type arguments. */
export function instantiateSignature(signature: Signature, typeArguments: readonly Code[]): Signature {
  if (!typesIn(signature).some((type) => hasParameters(type))) return signature;
  const put = (type: Code | undefined): Code | undefined => type && substitute(type, typeArguments);
  return {
    ...signature,
    typeParameters: signature.typeParameters?.map((each) => ({
      ...each,
      constraint: put(each.constraint),
      default: put(each.default),
    })),
    parameters: signature.parameters.map((each) => ({
      ...each,
      type: substitute(each.type, typeArguments),
      resolved: put(each.resolved),
    })),
  };
}
