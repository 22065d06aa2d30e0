// Traces each error in `index.d.ts` to the types and members that cause it.
import { type Code, type Name, namesIn } from "../model/code.js";
import type { Library, LibraryType } from "../model/library.js";
import { typesIn } from "../model/signature.js";
import type { Cause } from "../model/skips.js";
import type { Origin } from "../print/origins.js";
import { chainSignatures } from "../print/overrides.js";
import type { Failure } from "./failure.js";

/** The codes of the compiler's errors for an interface that does not fit its base, or whose two bases conflict. */
const HERITAGE_CODES = new Set([2320, 2430]);

/** For an error on an import or on a copied type: every type and member that uses that import or copy. */
function needing({ types, copies }: Library, { module, copy }: Origin, cause: Cause): Failure[] {
  if (module === undefined && copy === undefined) return [];
  const broken = new Set([copy]);
  const isBroken = (name: Name): boolean =>
    name.kind === "copy"
      ? broken.has(name.name)
      : name.kind === "export" && module !== undefined && [name.module, name.declaredBy].includes(module);
  const needs = (codes: readonly Code[]): boolean => namesIn(codes).some(isBroken);
  // A copy that uses a broken copy is broken too, so the loop repeats until it finds no more.
  for (let size = 0; size !== broken.size; ) {
    size = broken.size;
    for (const each of copies) if (needs([each.type, ...typesIn({ ...each, parameters: [] })])) broken.add(each.name);
  }
  return types.flatMap((type): Failure[] => {
    if (needs([type.code, ...typesIn({ ...type, parameters: [] })])) return [{ kind: "type", type, cause }];
    const members = type.members.filter((member) => needs(chainSignatures(member).flatMap(typesIn)));
    return [
      ...(needs(type.bases.flatMap((base) => base.typeArguments)) ? [{ kind: "bases", type, cause } as const] : []),
      ...members.map((member): Failure => ({ kind: "member", type, member, cause })),
    ];
  });
}

/**
 * The types with chains that a line mentions. `Widget["options"]` counts as that type alone, and not as `Widget` too.
 */
function typesNamedBy({ types }: Library, line: Code): LibraryType[] {
  const found = types.filter(({ code }) => line.id.includes(code.id));
  return found.filter((type) => !found.some(({ code }) => code.id !== type.code.id && code.id.includes(type.code.id)));
}

export interface TracedError {
  readonly origin: Origin;
  readonly code: number;
  readonly cause: Cause;
}

/**
 * Turns compiler errors into the parts to leave out. One fault can cause errors on many lines, so each call acts on
 * only one kind of error. Broken imports and copied types come first, then errors within a chain, and last those in the
 * lookup tables.
 */
export function traceChains(library: Library, errors: readonly TracedError[]): Failure[] {
  const byName = errors.flatMap(({ origin, cause }) => needing(library, origin, cause));
  if (byName.length > 0) return byName;
  const byInterface = errors.flatMap(({ origin: { type, member }, code, cause }): Failure | [] => {
    if (!type) return [];
    if (member) return { kind: "member", type, member, cause };
    return { kind: HERITAGE_CODES.has(code) && type.bases.length > 0 ? "bases" : "type", type, cause };
  });
  if (byInterface.length > 0) return byInterface;
  return errors.flatMap(({ origin: { code }, cause }) =>
    (code ? typesNamedBy(library, code) : []).map((type): Failure => ({ kind: "type", type, cause })),
  );
}
