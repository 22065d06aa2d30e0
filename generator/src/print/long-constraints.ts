// A type parameter's constraint can be a large type without a name, such as `typeof ServerResponse<Request>` written out
// member by member. It would fill the header of every chain that has the parameter, so it is declared once, as an alias.
import { type Code, hasParameters, symbol, withArguments } from "../model/code.js";
import type { Copy, Library } from "../model/library.js";
import type { TypeParameter } from "../model/signature.js";
import { uniqueName } from "../name/words.js";
import type { Origin } from "./origins.js";

const LONGEST = 200;

/** The length assumed for each name when a constraint is measured, since the names' real text is chosen later. */
const NAME_LENGTH = 15;

const isLong = ({ parts }: Code): boolean =>
  parts.reduce((length, part) => length + (typeof part === "string" ? part.length : NAME_LENGTH), 0) > LONGEST;

export interface LongConstraints {
  /** The library's copied types and the new aliases. An error in an alias is blamed on `origin`, its first user. */
  readonly copies: readonly (Copy & { readonly origin: Origin })[];
  /** The type parameters of a type or a copy, with aliases in place of their long constraints and defaults. */
  shortened(this: void, typeParameters: readonly TypeParameter[]): readonly TypeParameter[];
}

export function nameLongConstraints({ types, copies }: Library): LongConstraints {
  const taken = new Set(copies.map(({ name }) => name));
  const aliases = new Map<string, Copy & { origin: Origin }>();
  const results = new Map<readonly TypeParameter[], readonly TypeParameter[]>();

  /**
   * Replaces a long constraint or default with a reference to an alias. `earlier` has the type parameters that the
   * alias may take. A type that mentions any other type parameter is returned unchanged.
   */
  function abbreviate(type: Code | undefined, wanted: string, earlier: readonly TypeParameter[], origin: Origin) {
    if (!type || !isLong(type) || hasParameters(type, earlier.length)) return type;
    const typeParameters = earlier
      .filter((_, index) => hasParameters(type, index))
      .map((parameter) => ({ ...parameter, default: undefined }));
    if (typeParameters.some(({ constraint }) => constraint && hasParameters(constraint, typeParameters.length)))
      return type;
    const key = JSON.stringify([type.id, typeParameters.map(({ constraint }) => constraint?.id)]);
    const name = aliases.get(key)?.name ?? uniqueName(taken, wanted);
    const reference = symbol({ kind: "copy", name });
    if (!aliases.has(key)) aliases.set(key, { name, code: reference, typeParameters, type, origin });
    return withArguments(
      reference,
      typeParameters.map(({ code }) => code),
    );
  }

  function shorten(typeParameters: readonly TypeParameter[], origin: Origin): readonly TypeParameter[] {
    const result: TypeParameter[] = [];
    for (const parameter of typeParameters) {
      const constraint = abbreviate(parameter.constraint, `${parameter.name}Constraint`, result, origin);
      const fallback = abbreviate(parameter.default, `${parameter.name}Default`, result, origin);
      result.push({ ...parameter, constraint, default: fallback });
    }
    results.set(typeParameters, result);
    return result;
  }

  for (const type of types) shorten(type.typeParameters, { type });
  const shortCopies = copies.map((copy) => {
    const origin = { copy: copy.name };
    return { ...copy, typeParameters: shorten(copy.typeParameters, origin), origin };
  });
  return {
    copies: [...shortCopies, ...aliases.values()],
    shortened: (typeParameters) => results.get(typeParameters) ?? typeParameters,
  };
}
