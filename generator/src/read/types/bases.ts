import type { ts } from "ts-morph";
import { instantiate } from "../internals.js";
import { classOf, typeArgumentsOf } from "../symbols.js";
import type { Subject } from "./subject.js";

export interface Ancestor {
  readonly subject: Subject;
  readonly typeArguments: readonly ts.Type[];
}

/** What a type is made of: the parts of an intersection, or the bases of a class with its type arguments put in. */
function parentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const target = classOf(type);
  if (!target) return [];
  const typeArguments = typeArgumentsOf(checker, type);
  const types = new Map(
    (target.localTypeParameters ?? []).map((parameter, index) => [parameter, typeArguments[index] ?? parameter]),
  );
  return checker.getBaseTypes(target).map((base) => instantiate(checker, base, types));
}

/** The nearest ancestors that get chains. An alias of a class counts as derived from it. */
export function ancestorsOf(
  checker: ts.TypeChecker,
  subject: Subject,
  subjects: ReadonlyMap<unknown, Subject>,
): Ancestor[] {
  const found = new Map<Subject, Ancestor>();
  const seen = new Set<ts.Type>();
  const visit = (type: ts.Type): void => {
    if (seen.has(type)) return;
    seen.add(type);
    const candidates: [unknown, readonly ts.Type[]][] = [
      [classOf(type)?.symbol, typeArgumentsOf(checker, type)],
      [type.aliasSymbol, type.aliasTypeArguments ?? []],
      [type, []],
    ];
    for (const [key, typeArguments] of candidates) {
      const base = subjects.get(key);
      if (base === subject && type === subject.type) break;
      if (!base || base === subject) continue;
      if (!found.has(base)) found.set(base, { subject: base, typeArguments });
      return;
    }
    for (const parent of parentsOf(checker, type)) visit(parent);
  };
  visit(subject.type);
  return [...found.values()];
}

/** The names of a type and of all that it derives from, which is what `Type.member` in a rule can mean. */
export function lineageOf(checker: ts.TypeChecker, subject: Subject): string[] {
  const types = new Set([subject.type]);
  for (const type of types) for (const parent of parentsOf(checker, classOf(type) ?? type)) types.add(parent);
  const names = Array.from(types, (type) => classOf(type)?.symbol.name ?? []).flat();
  return [subject.path.join("."), ...names];
}
