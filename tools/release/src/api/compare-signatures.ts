import { type Alternatives, parseSignature, type Signature } from "./parse-signature.js";

export type Verdict = "same" | "widened" | "changed";

/**
 * Compares two lists of overloads. `widened` means that every call accepted before plainly still is. The old
 * library is no longer there to ask, so whatever the text alone cannot show counts as `changed`.
 */
export function compareSignatures(before: readonly string[], after: readonly string[]): Verdict {
  if (before.length === after.length && before.every((text, index) => text === after[index])) return "same";
  const [old, current] = [before.map(parseSignature), after.map(parseSignature)];
  if (!coversAll(current, old)) return "changed";
  return coversAll(old, current) ? "same" : "widened";
}

const coversAll = (wide: readonly Signature[], narrow: readonly Signature[]): boolean =>
  narrow.every((signature) => wide.some((candidate) => covers(candidate, signature)));

function covers(wide: Signature, narrow: Signature): boolean {
  return (
    accepts(wide.receiver, narrow.receiver) && coversTypeParameters(wide, narrow) && coversParameters(wide, narrow)
  );
}

function coversTypeParameters({ typeParameters: wide }: Signature, { typeParameters: narrow }: Signature): boolean {
  if (wide.length < narrow.length) return false;
  return wide.every(({ constraint, fallback }, index) => {
    const old = narrow[index];
    if (!old) return fallback !== undefined;
    return accepts(constraint, old.constraint) && (old.fallback === undefined || old.fallback === fallback);
  });
}

function coversParameters(wide: Signature, narrow: Signature): boolean {
  // The position after the end of the longer list is where the two rest parameters are compared.
  const positions = Math.max(wide.parameters.length, narrow.parameters.length) + 1;
  return Array.from({ length: positions }).every((_, index) => {
    const current = wide.parameters[index] ?? wide.rest;
    const old = narrow.parameters[index] ?? narrow.rest;
    if (!old) return current?.optional ?? true;
    return current !== undefined && (current.optional || !old.optional) && accepts(current.type, old.type);
  });
}

function accepts(wide: Alternatives, narrow: Alternatives): boolean {
  if (wide.includes("any") || wide.includes("unknown")) return true;
  return narrow.every((type) => type === "never" || wide.includes(type) || wide.includes(primitiveOf(type)));
}

function primitiveOf(type: string): string {
  if (type.startsWith('"')) return "string";
  return /^(- )?\d[\d.]*$/.test(type) ? "number" : type;
}
