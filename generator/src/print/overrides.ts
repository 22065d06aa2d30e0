// Builds the signatures that let a method's step accept what a subclass's override of that method accepts.
import { quote } from "fluent-extensions/definitions";
import { type Code, code, core, SELF, symbol } from "../model/code.js";
import type { Member, Override } from "../model/library.js";
import { type Signature, signatureCode, type TypeParameter } from "../model/signature.js";

const local = (name: string, constraint?: Code): TypeParameter => ({
  name,
  code: symbol({ kind: "local", name }),
  constraint,
});

const DOCS = "This overload takes what the object's own method adds to the library's.";

const FOLLOWING: Record<
  Override["kind"],
  (signatures: readonly Signature[], method: Code, override: Override) => Signature[]
> = {
  exact: (signatures, method) =>
    signatures.map((signature) => {
      const declared = code`${signatureCode(signature)} => void`;
      return {
        ...signature,
        parameters: [{ name: "args", rest: true, type: code`${core("Own")}<${method}, ${declared}>` }],
      };
    }),
  added(signatures, method, { callee, position }) {
    const args = local("OwnArgs", code`${core("AddedArguments")}<${method}, ${callee}>`);
    const type = code`${args.code} & ${core("Accepting")}<${method}, ${args.code}>`;
    return signatures.toSpliced(position, 0, {
      typeParameters: [args],
      parameters: [{ name: "args", rest: true, type }],
      docs: DOCS,
    });
  },
  event(signatures, method, { callee, position }) {
    const name = local("OwnName", code`string | symbol`);
    const parameters = [
      { name: "name", type: name.code },
      { name: "args", rest: true, type: code`${core("OwnEvent")}<${method}, ${callee}, ${name.code}>` },
    ];
    return signatures.toSpliced(position, 0, { typeParameters: [name], parameters, docs: DOCS });
  },
};

/**
 * An extra overload that keeps a generic step callable on a union of chains. For a union, the compiler keeps a generic
 * overload only if it is identical in every member, and one that returns `this` is not. So the signature is repeated
 * with the chain as a type parameter: `<K, OwnChain>(this: OwnChain, key: K): OwnChain`.
 */
function forUnions([only, ...others]: readonly Signature[]): Signature[] {
  if (!only?.typeParameters?.length || others.length > 0) return [];
  const chain = { ...local("OwnChain"), default: code`unknown` };
  const parameters = [{ name: "this", type: chain.code }, ...only.parameters];
  return [{ ...only, typeParameters: [...only.typeParameters, chain], parameters, result: chain.code }];
}

/** All the overloads that a chain interface declares for a member: the library's, and those that follow overrides. */
export function chainSignatures({ signatures, statement: { path }, override }: Member): readonly Signature[] {
  if (!override) return signatures;
  const keys = path.map(quote).join(", ");
  const method = code`${SELF}, ${path.length > 1 ? `[${keys}]` : keys}`;
  const all = [...FOLLOWING[override.kind](signatures, method, override), ...forUnions(signatures)];
  // An editor strikes a step out of its completions only if every overload is deprecated, the added one included.
  const misleading = signatures.every((each) => each.misleading) ? signatures[0]?.misleading : undefined;
  return misleading ? all.map((each) => ({ ...each, misleading: each.misleading ?? misleading })) : all;
}
