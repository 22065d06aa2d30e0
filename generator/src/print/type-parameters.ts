import { type Code, symbol } from "../model/code.js";
import type { TypeParameter } from "../model/library.js";

export const parameterSymbols = (parameters: readonly TypeParameter[]): Code[] =>
  parameters.map((_, index) => symbol({ kind: "parameter", index }));

/** Each gets a default, so that a chain type can be written with the object's type alone. */
export function typeParameterCodes(parameters: readonly TypeParameter[]): Code[] {
  const symbols = parameterSymbols(parameters);
  return parameters.map(({ constraint, default: given }, index) => {
    // A default may mention only earlier parameters, while a constraint may mention any.
    const isUsable = (code: Code | undefined): boolean => symbols.slice(index).every((later) => !code?.includes(later));
    const fallback = given ?? (isUsable(constraint) ? (constraint ?? "unknown") : "any");
    return `${symbols[index]}${constraint ? ` extends ${constraint}` : ""} = ${fallback}`;
  });
}
