import { type Code, code, hasParameters, join, substitute, withArguments } from "./code.js";

export interface TypeParameter {
  /** As upstream declares it. */
  readonly name: string;
  /** The symbol that stands for it. */
  readonly code: Code;
  readonly constraint?: Code;
  readonly default?: Code;
  readonly isConst?: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly type: Code;
  /** The upstream type written out, where `type` looks it up on the object. */
  readonly resolved?: Code;
  readonly optional?: boolean;
  readonly rest?: boolean;
}

/** What a step takes. */
export interface Signature {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  /** How it says that it returns its chain, if not as `this`. */
  readonly result?: Code;
  /** Whether it takes all its types from the object, and so is right for any that has the member. */
  readonly fitsAnyObject?: boolean;
  readonly deprecated?: boolean;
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

/** `<K>(key: K)`. With `resolved`, it has upstream's types in place of those that are looked up on the object. */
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

/** A base's signature as a derived type sees it. */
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
